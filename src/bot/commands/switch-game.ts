import { UnclearTitle, type SwitchTarget } from '../../core/show/switching.ts';
import type { Command, CommandParts } from '../command.ts';
import { refusal } from '../phrases.ts';
import type { Reply } from '../reply.ts';

const MOST_CANDIDATES = 5;

export async function switchAndTell(
  { switching, audit }: CommandParts,
  target: SwitchTarget,
): Promise<Reply> {
  try {
    const { name } = await switching.switchTo(target);
    audit('switch', name);
    return { lead: `The category is now ${name}.`, fields: { game: name } };
  } catch (error) {
    if (!(error instanceof UnclearTitle)) return refusal(error);
    const extras = error.candidates.slice(0, MOST_CANDIDATES).map((name) => `${name}?`);
    return { lead: error.summary, extras };
  }
}

export const switchGame = (parts: CommandParts): Command => ({
  id: 'switchgame',
  description:
    "Sets the category to the named game, the vote's winner or the top pick. Needs switching to be on.",
  role: 'broadcaster',
  fields: { game: 'Lantern Bay' },
  run: (title) =>
    parts.switching.isOn() ? switchAndTell(parts, title === '' ? {} : { game: title }) : null,
});
