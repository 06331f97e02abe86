// The bot account's chat limit, which all channels and instances share.
import { randomUUID } from 'node:crypto';
import { SECOND } from '../../core/base/clock.ts';
import { CHAT_GAP, CHAT_WINDOW, type SendLimit } from '../../core/chat/messages.ts';
import { NOW, runScript, type Redis } from './connect.ts';

/** A message that is still on its way is not yet counted by Twitch, so each limit lasts a little longer. */
const MARGIN = 0.25 * SECOND;
const WINDOW = CHAT_WINDOW + 4 * MARGIN;
const GAP = CHAT_GAP + MARGIN;
/** The part of the limit that is kept for channels that have had no reply in the window. */
const FOR_NEWCOMERS = 0.25;
const ASK_AGAIN_AFTER = 0.25 * SECOND;
/** A channel that has not asked again for so long has given up. */
const WAITING_FOR = GAP + 2 * MARGIN;
const UNKNOWN = -1;

// KEYS: all messages, this channel's, and the channels that are waiting; each scored by time.
//
// Among all messages stands a seal that names this run of this Redis. It goes when they are flushed
// or evicted, and names another run after a failover or a start from a snapshot. Without it nobody
// knows what was sent, so `full` counts as the whole limit, from when the bot last spoke.
const RESERVE = `
  local limit, channel, id, quiet = tonumber(ARGV[1]), ARGV[2], ARGV[3], tonumber(ARGV[4])
  ${NOW}
  local function info(section, field)
    local text = redis.pcall('info', section)
    return type(text) == 'string' and text:match(field .. ':(%x+)') or ''
  end
  local seal = 'seal:' .. info('server', 'run_id') .. info('replication', 'master_replid')
  if not redis.call('zscore', KEYS[1], seal) then
    if not quiet then return ${UNKNOWN} end
    redis.call('zremrangebyscore', KEYS[1], '+inf', '+inf')
    redis.call('zadd', KEYS[1], '+inf', seal, now - quiet, 'full')
    redis.call('persist', KEYS[1])
  end

  redis.call('zremrangebyscore', KEYS[1], '-inf', now - ${WINDOW})
  redis.call('zremrangebyscore', KEYS[2], '-inf', now - ${WINDOW})
  redis.call('zremrangebyscore', KEYS[3], '-inf', now - ${WAITING_FOR})
  redis.call('zadd', KEYS[3], now, channel)
  redis.call('pexpire', KEYS[3], ${WAITING_FOR})

  local all = redis.call('zscore', KEYS[1], 'full') and limit or redis.call('zcard', KEYS[1]) - 1
  local own, share = redis.call('zcard', KEYS[2]), limit / redis.call('zcard', KEYS[3])
  local room = own == 0 and limit or limit * ${1 - FOR_NEWCOMERS}
  if all >= room or own >= share then return ${ASK_AGAIN_AFTER} end
  local last = redis.call('zrange', KEYS[2], -1, -1, 'withscores')[2]
  if last and now < last + ${GAP} then return last + ${GAP} - now end

  redis.call('zadd', KEYS[1], now, id)
  redis.call('zadd', KEYS[2], now, id)
  redis.call('pexpire', KEYS[2], ${WINDOW})
  redis.call('zrem', KEYS[3], channel)
  return 0`;

// Twitch counted the message at some time during the request, so it is counted from the end of that.
const SENT = `
  ${NOW}
  for _, key in ipairs(KEYS) do redis.call('zadd', key, now, ARGV[1]) end
  redis.call('pexpire', KEYS[2], ${WINDOW})`;

/** When the bot last spoke, kept where it outlasts Redis. */
export interface LastSpoken {
  note(): void;
  /** For how long it has surely said nothing. Never rejects. */
  quietFor(): Promise<number>;
}

/** While others are waiting to send, no channel gets more than an equal part. */
export function sendLimitInRedis(
  redis: Redis,
  channelId: string,
  perWindow: number,
  lastSpoken: LastSpoken,
): SendLimit {
  const sent = ['sent', `sent:${channelId}`];
  let messageId = '';
  const ask = (quiet: number | 'unknown'): Promise<number> =>
    runScript(redis, RESERVE, [...sent, 'sending'], perWindow, channelId, messageId, quiet);
  return {
    async reserve() {
      messageId = randomUUID();
      let wait = await ask('unknown');
      if (wait === UNKNOWN) wait = await ask(Math.min(await lastSpoken.quietFor(), WINDOW));
      if (wait === 0) lastSpoken.note();
      return wait;
    },
    sent() {
      lastSpoken.note();
      // Without Redis the message keeps the time of its reservation.
      runScript(redis, SENT, sent, messageId).catch(() => undefined);
    },
  };
}
