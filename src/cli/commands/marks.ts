import { Command } from 'commander';
import { duration } from '../../core/base/english.ts';
import { mark, SKIP_FOR } from '../../core/library/curation.ts';
import type { GameMarks } from '../../core/library/library-store.ts';
import { print } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { namedGame } from './named-game.ts';

const marking =
  (command: string, description: string, done: string, change: (now: number) => GameMarks) =>
  (): Command =>
    new Command(command)
      .description(description)
      .argument('<title...>')
      .action((words: string[]) =>
        withChannel(async (channel) => {
          const { name, copies } = await namedGame(channel, words.join(' '));
          await mark(channel.store, channel.id, copies, change(channel.clock.now()));
          print(`${name} ${done}.`);
        }),
      );

export const hide = marking('hide', 'keep a game out of chat and overlays', 'is hidden', () => ({
  hidden: true,
}));

export const skip = marking(
  'skip',
  `leave a game out for ${duration(SKIP_FOR)}`,
  `is left out for ${duration(SKIP_FOR)}`,
  (now) => ({ skippedUntil: now + SKIP_FOR }),
);

export const unhide = marking('unhide', 'show a hidden or skipped game again', 'is shown', () => ({
  hidden: false,
  skippedUntil: 0,
}));

export const star = marking('star', 'mark a game that you want to play', 'has a star', () => ({
  starred: true,
}));

export const unstar = marking('unstar', "take a game's star away", 'has no star', () => ({
  starred: false,
}));
