import type { LibrarySource, OwnedGame } from '../library.ts';
import { gameKey, mergeGames } from '../owned.ts';
import { messageOf } from '../problem.ts';
import type { SourceReport } from '../status-view.ts';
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
  return { games: mergeGames(outcomes.flatMap(({ games }) => games)), sources: outcomes };
}

export const sourceTroubles = (sources: readonly SourceOutcome[]): string[] =>
  sources.flatMap(({ failure, warnings }) => (failure === null ? warnings : [failure]));

export const sourceReports = (sources: readonly SourceOutcome[]): SourceReport[] =>
  sources.map(({ games, ...source }) => ({ ...source, games: games.length }));
