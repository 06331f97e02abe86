import { UnclearTitle, type SwitchTarget } from '../../core/show/switching.ts';
import type { Command, CommandParts } from '../command.ts';
import { refusal } from '../phrases.ts';
import type { Reply } from '../reply.ts';

export async function switchAndTell(
  { switching, words, audit, log }: Pick<CommandParts, 'switching' | 'words' | 'audit' | 'log'>,
  target: SwitchTarget,
): Promise<Reply> {
  try {
    const { name } = await switching.switchTo(target);
    audit('switch', name);
    return { lead: words().say('switch.done', { game: name }), fields: { game: name } };
  } catch (error) {
    const near = error instanceof UnclearTitle ? error.candidates : [];
    const extras =
      near.length > 0 ? [words().say('switch.didYouMean', { games: near.join(' | ') })] : [];
    return { ...refusal({ words, log }, error), extras };
  }
}

export const switchGame = (parts: CommandParts): Command => ({
  description:
    "Sets the category to the named game, the vote's winner or the top pick. Needs switching to be on.",
  role: 'broadcaster',
  fields: { game: 'Lantern Bay' },
  run: (title) =>
    parts.switching.isOn() ? switchAndTell(parts, title === '' ? {} : { game: title }) : null,
});
