// Hiding, skipping and stars outlast a game's key, which changes with its title or its source. So
// each decision is kept with three names of the game, and holds for any game that has one of them.
import { recordName } from '../base/storage.ts';
import type { Match } from '../matching/match.ts';
import { MARKS, type GameMarks, type OwnLibrary } from './library-store.ts';

export type Choice = Pick<GameMarks, 'hidden' | 'skippedUntil' | 'starred'>;

export interface GameNames {
  key: string;
  title: string | null;
  categoryId: string | null;
}

export type Decision = GameNames & Choice;

/** Oldest first. Of those that name a game, the last one with a field decides that field. */
export const DECISIONS = recordName<Decision[]>('decisions');

export const namesOf = (
  key: string,
  title: string,
  match: Match | null | undefined,
): GameNames => ({
  key,
  title,
  categoryId: match?.categoryId ?? null,
});

/** Far cheaper than matching's keys. Spellings that differ by more still share a category. */
export const plainTitle = (title: string): string =>
  title.toLowerCase().replace(/\((?:tm|r)\)|[^\p{L}\p{N}]/gu, '') || title;

/** Finds the value that the decisions give one field of a game. */
export function lastDecided<Field extends keyof Choice>(
  decisions: readonly Decision[],
  field: Field,
): (names: GameNames) => Choice[Field] {
  const byKey = new Map<string, number>();
  const byTitle = new Map<string, number>();
  const byCategory = new Map<string | null, number>();
  for (const [place, { key, title, categoryId, [field]: value }] of decisions.entries()) {
    if (value === undefined) continue;
    byKey.set(key, place);
    if (title !== null) byTitle.set(plainTitle(title), place);
    if (categoryId !== null) byCategory.set(categoryId, place);
  }
  if (byKey.size === 0) return () => undefined;
  return ({ key, title, categoryId }) => {
    const place = Math.max(
      byKey.get(key) ?? -1,
      title === null ? -1 : (byTitle.get(plainTitle(title)) ?? -1),
      byCategory.get(categoryId) ?? -1,
    );
    return place < 0 ? undefined : decisions[place]?.[field];
  };
}

/** Earlier releases marked games by key alone. Only what withholds a game is carried to others. */
function fromMarks(marks: Partial<Record<string, GameMarks>>): Decision[] {
  const decisions: Decision[] = [];
  for (const key in marks) {
    const { hidden, skippedUntil } = marks[key] ?? {};
    if (!hidden && !skippedUntil) continue;
    const choice = { ...(hidden && { hidden }), ...(skippedUntil && { skippedUntil }) };
    decisions.push({ key, title: null, categoryId: null, ...choice });
  }
  return decisions;
}

export async function anyToInherit(own: OwnLibrary): Promise<boolean> {
  const decisions = (await own.record(DECISIONS)) ?? [];
  if (
    decisions.some(({ hidden, skippedUntil, starred }) =>
      [hidden, skippedUntil, starred].some(Boolean),
    )
  ) {
    return true;
  }
  return fromMarks((await own.record(MARKS)) ?? {}).length > 0;
}

/** Finds any game's marks. */
export async function loadMarks(own: OwnLibrary): Promise<(names: GameNames) => GameMarks> {
  const byKey = (await own.record(MARKS)) ?? {};
  const made = [...fromMarks(byKey), ...((await own.record(DECISIONS)) ?? [])];
  // A match outlives its source, and may have been found or changed since the decision.
  const matches = await own.matches(made.map(({ key }) => key));
  const decisions = made.flatMap((decision) => {
    const match = matches.get(decision.key);
    return match
      ? [decision, { ...decision, title: match.title, categoryId: match.categoryId }]
      : decision;
  });
  const hiddenOf = lastDecided(decisions, 'hidden');
  const skipOf = lastDecided(decisions, 'skippedUntil');
  const starOf = lastDecided(decisions, 'starred');
  return (names) => {
    const { hidden, reviewed } = byKey[names.key] ?? {};
    return {
      hidden: hiddenOf(names) ?? hidden,
      skippedUntil: skipOf(names),
      starred: starOf(names),
      reviewed,
    };
  };
}
