import { homedir } from 'node:os';
import type { Clock } from '../core/clock.ts';

/** The computer on which launchers are looked for. */
export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
  clock: Clock;
}

export const thisMachine = (clock: Clock): Machine => ({
  platform: process.platform,
  home: homedir(),
  env: process.env,
  clock,
});
