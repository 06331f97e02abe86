import type { LibrarySource, OwnedGame } from '../library.ts';
import { mergeGames } from '../owned.ts';
import { messageOf } from '../problem.ts';
import type { StoredSource } from '../store.ts';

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

/** A source that fails costs nothing but its own news. */
export async function readLibrary(
  sources: readonly LibrarySource[],
  lastTime: readonly StoredSource[],
): Promise<LibraryReading> {
  const outcomes = await Promise.all(
    sources.map(async (source): Promise<SourceOutcome> => {
      const { id, name } = source;
      try {
        return { id, name, failure: null, ...(await source.read()) };
      } catch (error) {
        const games = lastTime.find((stored) => stored.id === id)?.games ?? [];
        return { id, name, failure: messageOf(error), games, warnings: [] };
      }
    }),
  );
  return { games: mergeGames(outcomes.flatMap(({ games }) => games)), sources: outcomes };
}

export const sourceTroubles = (sources: readonly SourceOutcome[]): string[] =>
  sources.flatMap(({ failure, warnings }) => (failure === null ? warnings : [failure]));
