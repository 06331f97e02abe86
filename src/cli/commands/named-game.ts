import type { Channel } from '../../app/channel.ts';
import { unique } from '../../core/base/lists.ts';
import { Problem } from '../../core/base/problem.ts';
import { loadLibrary, type LibraryEntry } from '../../core/library/entries.ts';
import { readLibrary } from '../../core/library/sources.ts';
import { findByTitle } from '../../core/matching/find-by-title.ts';
import { indexTitles } from '../../core/matching/title-index.ts';

const MOST_SUGGESTED = 8;

/** The copies of the one game that the title means. */
export async function namedGame(
  { id, store, own, findSources }: Channel,
  title: string,
): Promise<{ name: string; copies: LibraryEntry[] }> {
  // Read afresh, so that a game can be hidden before any scan has shown it.
  const { games } = await readLibrary(await findSources(), await own.sources());
  const library = await loadLibrary(store, id, games);
  const titled = library.map((entry) => ({ entry, name: entry.game.name, titles: [] }));
  const exact = titled.filter(({ name }) => name.toLowerCase() === title.toLowerCase());
  const found = exact.length > 0 ? exact : findByTitle(title, await indexTitles(titled));
  const copies = found.map(({ entry }) => entry);

  const [name, ...others] = unique(copies.map(({ game }) => game.name));
  if (name === undefined) {
    throw new Problem(
      `Your library has no game called "${title}".`,
      '"bestgame library" lists them.',
    );
  }
  if (exact.length === 0 && others.length > 0) {
    throw new Problem(
      `"${title}" could be: ${[name, ...others].slice(0, MOST_SUGGESTED).join('; ')}.`,
      'Give the whole title.',
    );
  }
  return { name, copies };
}
