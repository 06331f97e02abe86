import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';

// In a download all code lies in dist/cli. Elsewhere, use `inPackage`.
test('only a file that lies as deep as the bundle finds others by its own place', () => {
  const depths = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    // A worker lies beside the file that starts it, in a download too.
    .filter((file) =>
      /(?<!new Worker\(new URL\('[\w-]+\.js', )import\.meta/.test(
        readFileSync(join('src', file), 'utf8'),
      ),
    )
    .map((file) => [file, file.split(sep).length]);
  expect(depths.length).toBeGreaterThan(0);
  expect(depths.filter(([, depth]) => depth !== 2)).toEqual([]);
});
