import type { Command, CommandParts } from '../command.ts';
import { bestGame } from './best-game.ts';
import { opportunities } from './opportunities.ts';
import { rescan } from './rescan.ts';

export const COMMANDS: readonly ((parts: CommandParts) => Command)[] = [
  bestGame,
  opportunities,
  rescan,
];
