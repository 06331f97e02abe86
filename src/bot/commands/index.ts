import type { Command, CommandParts } from '../command.ts';
import { bestGame } from './best-game.ts';
import { bestTime } from './best-time.ts';
import { opportunities } from './opportunities.ts';
import { rescan } from './rescan.ts';

export const COMMANDS: readonly ((parts: CommandParts) => Command)[] = [
  bestGame,
  bestTime,
  opportunities,
  rescan,
];
