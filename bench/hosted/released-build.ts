// The release before channels could sleep, built from git with this checkout's libraries.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../product.ts';

export const RELEASE = 'a7e161d';
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Gives its `dist` folder. `RELEASED_DIST` names one that is built already. */
export function buildRelease(): string {
  if (process.env.RELEASED_DIST) return process.env.RELEASED_DIST;
  const cwd = scratchFolder();
  const input = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd, input });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { cwd });
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd });
  return join(cwd, 'dist');
}
