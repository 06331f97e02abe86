import { randomUUID } from 'node:crypto';
import { CHAT_GAP, CHAT_WINDOW, type SendLimit } from '../../core/chat.ts';
import { SECOND } from '../../core/clock.ts';
import { runScript, type Redis } from './connect.ts';

/** A message is counted here before Twitch counts it, so each limit lasts a little longer. */
const MARGIN = 0.25 * SECOND;
/** The part of the limit that is kept for channels that have had no reply in the window. */
const FOR_NEWCOMERS = 0.25;
const ASK_AGAIN_AFTER = 0.25 * SECOND;

// KEYS: all messages, this channel's, and the channels that want to send; each scored by time.
const RESERVE = `
  local limit, window, gap, kept, channel, id, again = unpack(ARGV)
  local time = redis.call('time')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call('zadd', KEYS[3], now, channel)
  for _, key in ipairs(KEYS) do redis.call('zremrangebyscore', key, 0, now - window) end

  local all, own = redis.call('zcard', KEYS[1]), redis.call('zcard', KEYS[2])
  local share = limit / redis.call('zcard', KEYS[3])
  if all >= tonumber(limit) or (own > 0 and (own + 1 > share or all >= limit * (1 - kept))) then return tonumber(again) end
  local last = redis.call('zrange', KEYS[2], -1, -1, 'withscores')[2]
  if last and now < last + gap then return last + gap - now end

  redis.call('zadd', KEYS[1], now, id)
  redis.call('zadd', KEYS[2], now, id)
  for _, key in ipairs(KEYS) do redis.call('pexpire', key, window) end
  return 0`;

/** One account's limit, shared: while others want to send, no channel gets more than an equal part. */
export const sendLimitInRedis = (
  redis: Redis,
  channelId: string,
  perWindow: number,
): SendLimit => ({
  reserve: () =>
    runScript(
      redis,
      RESERVE,
      ['sent', `sent:${channelId}`, 'sending'],
      ...[
        perWindow,
        CHAT_WINDOW + 4 * MARGIN,
        CHAT_GAP + MARGIN,
        FOR_NEWCOMERS,
        channelId,
        randomUUID(),
        ASK_AGAIN_AFTER,
      ],
    ),
  sent: () => undefined,
});
