import type { Command, CommandParts } from '../command.ts';
import { bestGame } from './best-game.ts';
import { bestTime } from './best-time.ts';
import { gameVote } from './game-vote.ts';
import { opportunities } from './opportunities.ts';
import { pulse } from './pulse.ts';
import { rescan } from './rescan.ts';
import { switchGame } from './switch-game.ts';

/** By id, which is a command's name unless the streamer chooses another: in lower case, without the `!`. */
export const COMMANDS: Readonly<Record<string, (parts: CommandParts) => Command>> = {
  bestgame: bestGame,
  besttime: bestTime,
  opportunities,
  rescan,
  gamevote: gameVote,
  pulse,
  switchgame: switchGame,
};
