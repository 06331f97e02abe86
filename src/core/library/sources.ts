import { z } from 'zod';
import { messageOf, Problem } from '../base/problem.ts';
import { recordName } from '../base/storage.ts';
import { SetupNeeded } from '../twitch/failures.ts';
import { carryMarks } from './carry-marks.ts';
import type { LibraryStore, StoredSource } from './library-store.ts';
import { gameKey, mergeGames, type OwnedGame } from './owned-game.ts';

export interface SourceOutcome extends StoredSource {
  name: string;
  /** Why the source could not be read. Its games are then those of its last good reading. */
  failure: string | null;
  warnings: string[];
}

export interface LibraryReading {
  games: OwnedGame[];
  sources: SourceOutcome[];
}

/** The part of a source that could not be read may be its list of hidden games. */
function stillHidden(games: readonly OwnedGame[], before: readonly OwnedGame[]): OwnedGame[] {
  const hidden = new Map(before.map((game) => [gameKey(game), game.startsHidden]));
  return games.map((game) => ({
    ...game,
    startsHidden: game.startsHidden ?? hidden.get(gameKey(game)),
  }));
}

/** A source that fails costs nothing but its own news. */
export async function readLibrary(
  sources: readonly LibrarySource[],
  lastTime: readonly StoredSource[],
): Promise<LibraryReading> {
  const outcomes = await Promise.all(
    sources.map(async (source): Promise<SourceOutcome> => {
      const { id, name } = source;
      const before = lastTime.find((stored) => stored.id === id)?.games ?? [];
      try {
        const { games, warnings } = await source.read();
        return {
          id,
          name,
          failure: null,
          warnings,
          games: warnings.length > 0 ? stillHidden(games, before) : games,
        };
      } catch (error) {
        return { id, name, failure: messageOf(error), games: before, warnings: [] };
      }
    }),
  );
  return { games: await mergeGames(outcomes), sources: outcomes };
}

export const sourceTroubles = (sources: readonly SourceOutcome[]): string[] =>
  sources.flatMap(({ failure, warnings }) => (failure === null ? warnings : [failure]));

export const sourceReports = (sources: readonly SourceOutcome[]): SourceReport[] =>
  sources.map(({ games, ...source }) => ({ ...source, games: games.length }));

/** Something in a file that did not become a game. */
export interface LeftOut {
  text: string;
  why: string;
}

export interface SourceReading {
  games: OwnedGame[];
  /** What was left out of a source that could otherwise be read, with cause and remedy. */
  warnings: string[];
  leftOut?: LeftOut[];
}

export interface LibrarySource {
  /** Stays the same from run to run: the source's last good reading is stored under it. */
  id: string;
  /** What the streamer calls it. */
  name: string;
  /** Rejects with a `Problem` when the source cannot be read at all. */
  read(): Promise<SourceReading>;
}

export const sourceReportSchema = z.object({
  id: z.string(),
  name: z.string(),
  games: z.number(),
  failure: z.string().nullable(),
  warnings: z.array(z.string()),
});
export type SourceReport = z.infer<typeof sourceReportSchema>;

export const SOURCE_REPORTS = recordName<SourceReport[]>('sourceReports');

/** Reads the sources, and keeps the reading for the next time that one of them fails. */
export async function refreshLibrary(
  store: LibraryStore,
  channelId: string,
  sources: readonly LibrarySource[],
): Promise<LibraryReading> {
  const own = store.channel(channelId);
  const lastTime = await own.sources();
  const reading = await readLibrary(sources, lastTime);
  await carryMarks(store, channelId, lastTime, reading.sources);
  await own.replaceSources(reading.sources);
  await own.saveRecord(SOURCE_REPORTS, sourceReports(reading.sources));
  return reading;
}

export const noGames = (troubles: readonly string[]): Problem =>
  new SetupNeeded(
    ['No games were found.', ...troubles].join('\n'),
    troubles.length > 0
      ? 'Mend that and try again.'
      : "Add a file or your Steam key on the dashboard's Library page, or set LIBRARY_FILES.",
  );
