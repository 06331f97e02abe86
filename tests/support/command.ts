// The built `bestgame` command, run as a user runs it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { openChannel } from '../../src/app/pc/open-channel.ts';
import { features } from '../../src/settings/conversions.ts';
import { scopesFor } from '../../src/twitch/scopes.ts';
import { STREAMER, streamersPc, type RigOptions } from './rig.ts';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export function launch(args: string[], cwd: string, env: Record<string, string | undefined>) {
  const { PATH, SystemRoot } = process.env;
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd,
    env: { PATH, SystemRoot, ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') {
      const state = child.exitCode ?? child.signalCode ?? 'still running';
      console.error(`bestgame ${args.join(' ')} (${state}):\n${output.stderr.slice(-4000)}`);
    }
    child.kill('SIGKILL');
    await ended;
  });

  /** Waits until either output holds the pattern, and returns the match. */
  async function shows(pattern: RegExp) {
    const all = () => output.stdout + output.stderr;
    await expect.poll(all).toMatch(pattern);
    return pattern.exec(all())!;
  }

  /** Waits until the server is up. */
  async function overlayUrl() {
    return new URL((await shows(/http:\S+\/overlay\/\S+/))[0]);
  }
  return { child, output, ended, shows, overlayUrl };
}

export async function commandRig(options?: RigOptions) {
  const pc = await streamersPc(options);
  const start = (args: string[], env = {}) => launch(args, pc.dir, { ...pc.env, ...env });
  const run = (args: string[], env = {}) => start(args, env).ended;

  async function json(args: string[], env = {}) {
    const { code, stdout, stderr } = await run([...args, '--json'], env);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  async function login(as = STREAMER, flags: string[] = []) {
    const command = start(['login', ...flags]);
    const [, userCode] = await command.shows(/the code (\w+)/);
    pc.simulator.devices.approve(userCode, as);
    return command.ended;
  }

  /** Stores the streamer's sign-in, for tests that are not about `login`, which takes seconds. */
  async function signIn() {
    const { twitch, settings, close } = await openChannel(pc.env);
    const grant = pc.grant(STREAMER, scopesFor('streamer', features(settings.get())));
    await twitch.accounts.add('streamer', grant).finally(close);
  }

  return { ...pc, start, run, json, login, signIn };
}
