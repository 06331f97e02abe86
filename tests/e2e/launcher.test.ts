// PATH holds stand-in programs alone, so nothing real can be started or installed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../support/temp-dir.ts';

const LAUNCHER = 'start-mac-linux.command';
const PAUSE = 'Press Enter to close this window.';

/** Runs the launcher's own version test in the real Node, which claims to be that version. */
const node = (version: string) => `
  [ "$1" = --version ] && echo v${version} && exit
  exec '${process.execPath}' -e "Object.defineProperty(process.versions, 'node', { value: '${version}' }); $2"`;
const npm = (status = 0) => `echo "npm $* in $(pwd -P)"; exit ${status}`;

function download(programs: Record<string, string>, files = ['scripts/make-ready.js']) {
  const root = realpathSync(tempDir());
  const folder = join(root, "Zoë's bestgame (1)");
  for (const file of [LAUNCHER, ...files]) cpSync(file, join(folder, file));
  const stand = { dirname: 'echo "${2%/*}"', ...programs };
  for (const bin of ['bin', 'brew/bin']) mkdirSync(join(root, bin), { recursive: true });
  for (const [name, script] of Object.entries(stand)) {
    const path = name.includes('/') ? join(root, name) : join(root, 'bin', name);
    writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }

  const child = spawn(join(folder, LAUNCHER), {
    cwd: root,
    env: { PATH: join(root, 'bin'), BREW_PREFIX: join(root, 'brew') },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  const ended = once(child, 'close').then(([code]) => ({ code, output }));

  /** Waits for the question, which must hold the launcher up, and answers it. */
  async function answer(question: string, line = '') {
    await expect.poll(() => output).toContain(question);
    expect(child.exitCode).toBeNull();
    child.stdin.write(`${line}\n`);
  }
  async function failure() {
    await answer(PAUSE);
    expect((await ended).code).toBe(1);
    return output;
  }
  return { folder, ended, answer, failure };
}

describe.skipIf(process.platform === 'win32')('the launcher for macOS and Linux', () => {
  const brew = '[ "$1" = --prefix ] && echo "$BREW_PREFIX" || echo "ran brew $*"';

  test.each(['20.19.0', '22.13.0', '24.0.0'])(
    'starts from its folder on Node %s',
    async (version) => {
      const { folder, ended } = download({ node: node(version), npm: npm() });
      expect(await ended).toEqual({ code: 0, output: `npm start in ${folder}\n` });
    },
  );

  test('stays open after an error', async () => {
    const { failure } = download({ node: node('24.0.0'), npm: npm(3) });
    expect(await failure()).toContain('stopped with an error');
  });

  test.each(['18.20.4', '20.18.3', '21.7.3', '22.12.0'])('refuses Node %s', async (version) => {
    const output = await download({ node: node(version), npm: npm() }).failure();
    expect(output).toContain(`This computer has Node.js v${version}.`);
    expect(output).not.toContain('npm start');
  });

  test.each([
    ['Node.js was not found', {}],
    ['but no npm', { node: node('24.0.0') }],
  ])('says "%s", and how to install it', async (cause, programs) => {
    const output = await download(programs).failure();
    expect(output).toContain(cause);
    expect(output).toContain('https://nodejs.org/en/download');
  });

  test('installs with Homebrew after a yes, and starts with the new Node', async () => {
    const { answer, ended, folder } = download({
      ...{ brew, node: node('18.20.4'), npm: npm(9) },
      ...{ 'brew/bin/node': node('24.0.0'), 'brew/bin/npm': npm() },
    });
    await answer('[y/N]', 'y');
    expect(await ended).toEqual({
      code: 0,
      output: expect.stringContaining(`ran brew install node\nnpm start in ${folder}\n`),
    });
  });

  test('installs nothing without a yes', async () => {
    const { answer, failure } = download({ brew });
    await answer('[y/N]');
    expect(await failure()).not.toContain('ran brew');
  });

  test('says so when it was copied out of the folder', async () => {
    const { failure } = download({ node: node('24.0.0'), npm: npm() }, []);
    expect(await failure()).toContain('Extract the whole download');
  });
});

test('the Windows launcher has CRLF line ends, and every label that it jumps to', () => {
  const script = readFileSync('start-windows.cmd', 'latin1');
  expect(script).toMatch(/^([ -~]*\r\n)+$/);
  const found = (pattern: RegExp) => new Set(script.match(pattern));
  expect(found(/(?<=goto |call :)\w+/g)).toEqual(found(/(?<=^:)\w+/gm));
});

test('both launchers ask for the Node versions that package.json names', () => {
  const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [older, newer] = engines.node.match(/\d+\.\d+/g);
  const scripts = [LAUNCHER, 'start-windows.cmd'].map((file) => readFileSync(file, 'utf8'));
  for (const script of scripts) expect(script).toContain(`Node.js ${older}, or ${newer} or newer`);
  const [posix, windows] = scripts.map((script) => /process\.exit\(.*\)/.exec(script)![0]);
  expect(windows).toBe(posix);
});
