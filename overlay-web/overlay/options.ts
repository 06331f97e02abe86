import { parseHex, type Rgb } from '../shared/colour.ts';

// The first of each list is the default.
const LAYOUTS = ['list', 'card', 'ticker'] as const;
const THEMES = ['dark', 'light'] as const;
const DEFAULT_COUNT = 5;
const MAX_COUNT = 20;

export type Layout = (typeof LAYOUTS)[number];
export type Theme = (typeof THEMES)[number];

export interface Options {
  layout: Layout;
  /** Games to show at most. A card shows one. */
  count: number;
  theme: Theme;
  /** Null leaves the theme's own. */
  accent: Rgb | null;
}

const oneOf = <T extends string>(choices: readonly [T, ...T[]], text: string): T =>
  choices.find((choice) => choice === text) ?? choices[0];

function countOf(text: string): number {
  const count = Number(text);
  return Number.isInteger(count) && count >= 1 && count <= MAX_COUNT ? count : DEFAULT_COUNT;
}

/** Reads the options from the page's address. A bad value gives the default. */
export function optionsOf({ search, hash }: Pick<URL, 'search' | 'hash'>): Options {
  // In `accent=#ff8800` the colour, and every option after it, lands in the fragment.
  const query = new URLSearchParams(search.endsWith('accent=') ? search + hash : search);
  const read = (name: string) => query.get(name)?.trim().toLowerCase() ?? '';
  const layout = oneOf(LAYOUTS, read('layout'));
  return {
    layout,
    count: layout === 'card' ? 1 : countOf(read('count')),
    theme: oneOf(THEMES, read('theme')),
    accent: parseHex(read('accent')),
  };
}
