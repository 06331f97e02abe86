/** How a title's category was found. */
export type MatchMethod = 'exact' | 'substring' | 'words';

export type Match =
  | { title: string; categoryId: string; method: MatchMethod }
  | { title: string; categoryId: null; misses: number; scansToSkip: number };

const MOST_SCANS_SKIPPED = 64;

/** A title that finds nothing sits out the next 1, 2, 4 ... scans. */
export function missed(title: string, before: Match | undefined): Match {
  const misses = before?.categoryId === null && before.title === title ? before.misses + 1 : 1;
  const scansToSkip = Math.min(2 ** (misses - 1), MOST_SCANS_SKIPPED);
  return { title, categoryId: null, misses, scansToSkip };
}

/** A renamed game is looked up again. */
export const isDue = (title: string, match: Match | undefined): boolean =>
  match?.title !== title || (match.categoryId === null && match.scansToSkip === 0);
