import type { Category } from '../twitch.ts';
import type { MatchMethod } from './match.ts';

const SMALL_WORDS = new Set(['the', 'and', 'of', 'in', 'to', 'for']);
const NUMBER = /^(\d+|x{0,3}(ix|iv|v?i{0,3}))$/;

const wordsOf = (name: string): string[] => name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

const sequelNumbers = (words: string[]): string => words.filter((w) => NUMBER.test(w)).join();

const contains = (outer: string[], inner: string[]): boolean =>
  inner.length > 0 && ` ${outer.join(' ')} `.includes(` ${inner.join(' ')} `);

function wordShare(title: string[], category: string[]): number {
  const telling = title.filter((word) => !SMALL_WORDS.has(word));
  return telling.filter((word) => category.includes(word)).length / (telling.length || 1);
}

/** The candidate of the best tier that has one: equal names, one inside the other, shared words. */
export function chooseCategory(
  title: string,
  candidates: readonly Category[],
  minWordShare: number,
): { category: Category; method: MatchMethod } | null {
  const equal = candidates.find(({ name }) => name.toLowerCase() === title.toLowerCase());
  if (equal) return { category: equal, method: 'exact' };

  const words = wordsOf(title);
  const nearestFirst = candidates
    .map((category) => ({ category, words: wordsOf(category.name) }))
    .filter((other) => sequelNumbers(other.words) === sequelNumbers(words))
    .sort(
      (a, b) => Math.abs(a.words.length - words.length) - Math.abs(b.words.length - words.length),
    );

  const nested = nearestFirst.find((o) => contains(o.words, words) || contains(words, o.words));
  if (nested) return { category: nested.category, method: 'substring' };
  const similar = nearestFirst.find((other) => wordShare(words, other.words) >= minWordShare);
  return similar ? { category: similar.category, method: 'words' } : null;
}
