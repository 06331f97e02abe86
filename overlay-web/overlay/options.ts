import { parseHex, type Rgb } from '../shared/colour.ts';
import { LAYOUTS, type Layout } from '../shared/layouts.ts';

// The first is the default.
const THEMES = ['dark', 'light'] as const;
const DEFAULT_COUNT = 5;
const MAX_COUNT = 20;

export type Theme = (typeof THEMES)[number];

export interface Options {
  layout: Layout;
  /** Games to show at most. A card shows one. */
  count: number;
  theme: Theme;
  /** Null leaves the theme's own. */
  accent: Rgb | null;
}

function countOf(text: string): number {
  const count = Number(text);
  return Number.isInteger(count) && count >= 1 && count <= MAX_COUNT ? count : DEFAULT_COUNT;
}

/** Reads the options from the page's address. A bad value gives the default. */
export function optionsOf({ search, hash }: Pick<URL, 'search' | 'hash'>): Options {
  // In `accent=#ff8800` the colour, and every option after it, lands in the fragment.
  const query = new URLSearchParams(search.endsWith('accent=') ? search + hash : search);
  const read = (name: string) => query.get(name)?.trim().toLowerCase() ?? '';
  const { layout } = LAYOUTS.find((entry) => entry.layout === read('layout')) ?? LAYOUTS[0];
  return {
    layout,
    count: layout === 'card' ? 1 : countOf(read('count')),
    theme: THEMES.find((theme) => theme === read('theme')) ?? THEMES[0],
    accent: parseHex(read('accent')),
  };
}
