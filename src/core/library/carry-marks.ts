// What the streamer has said of a game outlasts a new reading of the sources, in which its key, its
// title and then its category may change.
import { eachInSlices, inSlices } from '../base/in-slices.ts';
import { groupBy } from '../base/lists.ts';
import { addDecisions, changeMarks } from './curation.ts';
import { anyToInherit, lastDecided, loadMarks, namesOf } from './decisions.ts';
import type { LibraryStore, StoredSource } from './library-store.ts';
import { gameKey, mergeGames, type OwnedGame } from './owned-game.ts';

/**
 * A game that is withheld or starred only through another gets a decision of its own, which holds
 * when the title or category that linked them changes.
 */
async function keepInherited(
  store: LibraryStore,
  channelId: string,
  sources: readonly StoredSource[],
): Promise<void> {
  const own = store.channel(channelId);
  if (!(await anyToInherit(own))) return;
  await addDecisions(store, channelId, async (earlier) => {
    const hiddenOf = lastDecided(earlier, 'hidden');
    const skipOf = lastDecided(earlier, 'skippedUntil');
    const starOf = lastDecided(earlier, 'starred');
    const marksOf = await loadMarks(own);
    const matches = await own.matches();
    return inSlices(await mergeGames(sources), (game) => {
      const key = gameKey(game);
      const names = namesOf(key, game.name, matches.get(key));
      const { hidden, skippedUntil, starred } = marksOf(names);
      if (!hidden && !skippedUntil && !starred) return [];
      const keyAlone = { key, title: null, categoryId: null };
      const inherited = {
        ...(hidden && !hiddenOf(keyAlone) && { hidden }),
        ...(skippedUntil && skippedUntil !== skipOf(keyAlone) && { skippedUntil }),
        ...(starred && !starOf(keyAlone) && { starred }),
      };
      return Object.keys(inherited).length > 0 ? { ...names, ...inherited } : [];
    });
  });
}

/** For each game that has the title of some that are gone: its key, and theirs. */
async function successors(before: readonly OwnedGame[], after: readonly OwnedGame[]) {
  const gone = new Map<string, OwnedGame>();
  await eachInSlices(before, (game, place) => {
    // A source that has not changed has the same games in the same places.
    const there = after[place];
    if (there?.appId !== game.appId || there.platform !== game.platform) {
      gone.set(gameKey(game), game);
    }
  });
  if (gone.size === 0) return [];
  await eachInSlices(after, (game) => gone.delete(gameKey(game)));
  const byTitle = groupBy(gone.values(), ({ name }) => name);
  return inSlices(after, (game) => {
    const formerKeys = byTitle.get(game.name)?.map(gameKey);
    return formerKeys ? { formerKeys, key: gameKey(game) } : [];
  });
}

export async function carryMarks(
  store: LibraryStore,
  channelId: string,
  before: readonly StoredSource[],
  after: readonly StoredSource[],
): Promise<void> {
  await keepInherited(store, channelId, before);
  // A game's key changes when its file gains a store or an id. That does not make it new.
  for (const { id, games } of after) {
    const moved = await successors(before.find((source) => source.id === id)?.games ?? [], games);
    if (moved.length === 0) continue;
    await changeMarks(store, channelId, (marks) => {
      for (const { key, formerKeys } of moved) {
        marks[key] ??= formerKeys.map((former) => marks[former]).find(Boolean);
      }
    });
  }
}
