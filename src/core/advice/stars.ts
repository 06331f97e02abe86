import { categoryIdsOf, type LibraryEntry } from '../library/entries.ts';
import type { Category } from '../twitch/categories.ts';
import type { Advice } from './advice.ts';

export const starredIn = (library: readonly LibraryEntry[]): Set<string> =>
  new Set(categoryIdsOf(library.filter(({ marks }) => marks.starred)));

/** For the ranking, and so the vote, and for the week plan. */
export const mayPick = ({ starredIds }: Pick<Advice, 'starredIds'>, { id }: Category): boolean =>
  starredIds?.has(id) ?? true;
