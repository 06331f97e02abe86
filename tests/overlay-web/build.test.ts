import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_PAGES } from './stand-in-bot.ts';

// The build rewrites newer syntax, but passes these through, and Chromium 103 lacks them.
const NEWER_CSS = [
  /:has\(|:nth-child\([^)]* of /,
  /@(container|scope|starting-style)\b/,
  /\b(color-mix|light-dark|oklch|oklab|lch|lab|round|linear)\(|\(from /,
  /\d([dsl]v[wh]|cq[whib]|r?lh)\b/,
  /[{;](translate|scale|rotate|text-wrap|container-type|field-sizing|animation-composition):/,
  /\bsubgrid\b|&/,
];
const NEWER_SCRIPT = [
  /\.(toSorted|toReversed|toSpliced|with|isWellFormed|union|intersection|difference)\(/,
  /\.(groupBy|withResolvers|fromAsync|canParse|checkVisibility|startViewTransition|moveBefore)\(/,
  /\.(keys|values|entries)\(\)\.(map|filter|forEach|some|toArray)\(/,
];

const read = (path: string) => readFileSync(new URL(path, BUILT_PAGES), 'utf8');

const assets = (extension: string) =>
  readdirSync(new URL('assets', BUILT_PAGES))
    .filter((name) => name.endsWith(extension))
    .map((name) => read(`assets/${name}`))
    .join('\n');

test.each([
  ['.css', NEWER_CSS],
  ['.js', NEWER_SCRIPT],
])('the built %s has none of the usual features that OBS 30 lacks', (extension, patterns) => {
  const built = assets(extension);

  expect(built).not.toBe('');
  expect(patterns.flatMap((pattern) => pattern.exec(built)?.[0] ?? [])).toEqual([]);
});

test('the font ships with its licence', () => {
  expect(read('inter-licence.txt')).toContain('SIL Open Font License');
});
