// Runs the built command against a simulator, for the checks and benchmarks.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { PUBLIC_CLIENT, type Simulator } from '../src/simulator/simulator.ts';

export const MAIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
export const STREAMER = 'the_streamer';

export function dataFolder(): string {
  const folder = process.argv[2];
  if (!folder) throw new Error('Name the folder of recorded data.');
  return folder;
}

/** A folder that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bestgame-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A fresh installation, signed in to the simulator, with these titles as its library. */
export async function installProduct(simulator: Simulator, titles: string[]) {
  const dir = scratchFolder();
  writeFileSync(join(dir, 'games.txt'), titles.join('\n'));
  const env = {
    TWURPLE_MOCK_API_PORT: String(simulator.port),
    TWITCH_CLIENT_ID: PUBLIC_CLIENT.id,
    BESTGAME_DATA_DIR: dir,
    LIBRARY_FILES: join(dir, 'games.txt'),
    LIBRARY_AUTODETECT: 'false',
    PORT: '0',
OPEN_BROWSER: 'false',
  };
  const run = (...args: string[]) =>
    promisify(execFile)(process.execPath, [MAIN, ...args], { cwd: dir, env, maxBuffer: 2 ** 28 });
  const json = async (...args: string[]) => JSON.parse((await run(...args, '--json')).stdout);

  const approving = setInterval(() => {
    for (const code of simulator.devices.waiting()) simulator.devices.approve(code, STREAMER);
  }, 50);
  await run('login').finally(() => clearInterval(approving));
  return { dir, env, run, json };
}
