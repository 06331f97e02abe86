import { asPhrase } from '../../core/chat/choices.ts';
import type { Command, CommandParts } from '../command.ts';

export const pulse = ({ pulse, words, audit }: CommandParts): Command => ({
  description: 'Tells the state of the pulse; with "reset", puts it back to the centre.',
  role: 'moderator',
  fields: { for: '12', against: '7' },
  async run(argument) {
    if (asPhrase(argument) === 'reset') {
      await pulse.reset();
      audit('pulse-reset');
      return { lead: words().say('pulse.reset') };
    }
    const { labels, words: typed, for: inFavour, against } = pulse.view.get();
    return {
      lead: words().say('pulse.state', {
        inFavour,
        against,
        labelFor: labels.for,
        labelAgainst: labels.against,
        wordFor: typed.for,
        wordAgainst: typed.against,
      }),
      fields: { for: inFavour, against },
    };
  },
});
