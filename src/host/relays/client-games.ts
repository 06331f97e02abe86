import type { Channel } from '../../app/channel.ts';
import { every, MINUTE, SECOND } from '../../core/base/clock.ts';
import { coalesce } from '../../core/base/concurrency.ts';
import { count } from '../../core/base/english.ts';
import type { Log } from '../../core/base/log.ts';
import { messageOf } from '../../core/base/problem.ts';
import { loadLibrary } from '../../core/library/entries.ts';
import { readLibrary, sourceTroubles } from '../../core/library/sources.ts';
import { PassingProblem, sendGames } from './client-calls.ts';
import type { RelayedGame } from './protocol.ts';

const READ_EVERY = 15 * MINUTE;
const FIRST_RETRY_AFTER = 3 * SECOND;
const LONGEST_TEXT = 500;

/** Where the relay tells its user what it does, and what went wrong. */
export type Voice = Pick<Log, 'info' | 'warn'>;

async function readGames(
  { id, store, own, findSources }: Channel,
  voice: Voice,
): Promise<RelayedGame[]> {
  const { games, sources } = await readLibrary(await findSources(), await own.sources());
  await own.replaceSources(sources);
  for (const trouble of sourceTroubles(sources)) voice.warn(trouble);
  return (await loadLibrary(store, id, games))
    .filter(({ game }) => Math.max(game.name.length, game.appId.length) <= LONGEST_TEXT)
    .map(
      ({
        game: { platform, appId, name, playtimeMinutes, lastPlayed, installed, startsBy },
        hiddenBy,
      }) => ({
        platform,
        appId,
        name,
        playtimeMinutes,
        lastPlayed,
        installed,
        startsBy: startsBy && startsBy.id.length <= LONGEST_TEXT ? startsBy : undefined,
        startsHidden: hiddenBy === 'streamer' ? 'launcher' : (hiddenBy ?? undefined),
      }),
    );
}

/** Sends the PC's games when asked and at intervals, and sooner again after a failure that may pass. */
export function keepSending(
  channel: Channel,
  server: URL,
  token: string,
  voice: Voice,
): { send: () => void; stop: () => void } {
  const { clock } = channel;
  let retryAfter = FIRST_RETRY_AFTER;
  let cancelRetry: (() => void) | undefined;
  let stopped = false;

  const send = coalesce(
    async () => {
      cancelRetry?.();
      const games = await readGames(channel, voice);
      await sendGames(server, token, games);
      retryAfter = FIRST_RETRY_AFTER;
      voice.info(`Sent ${count(games.length, 'game')}.`);
    },
    (error) => {
      voice.warn(messageOf(error));
      if (stopped || !(error instanceof PassingProblem) || retryAfter >= READ_EVERY) return;
      cancelRetry = clock.after(retryAfter, send);
      retryAfter *= 2;
    },
  );
  const stopReading = every(clock, READ_EVERY, send);
  return {
    send,
    stop() {
      stopped = true;
      stopReading();
      cancelRetry?.();
    },
  };
}
