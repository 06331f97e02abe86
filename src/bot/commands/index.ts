import type { Command, CommandParts } from '../command.ts';
import { bestGame } from './best-game.ts';
import { bestTime } from './best-time.ts';
import { gameVote } from './game-vote.ts';
import { opportunities } from './opportunities.ts';
import { pulse } from './pulse.ts';
import { rescan } from './rescan.ts';
import { switchGame } from './switch-game.ts';

export const COMMANDS: readonly ((parts: CommandParts) => Command)[] = [
  bestGame,
  bestTime,
  opportunities,
  rescan,
  gameVote,
  pulse,
  switchGame,
];
