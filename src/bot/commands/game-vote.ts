import { asPhrase } from '../../core/chat/choices.ts';
import { VOTE_SECONDS } from '../../core/show/voting.ts';
import type { Command, CommandParts } from '../command.ts';
import { refusal } from '../phrases.ts';

const { least, most } = VOTE_SECONDS;

export const gameVote = ({ voting, words, log }: CommandParts): Command => ({
  description: 'Opens a vote among the top picks, for some seconds; also "end" and "cancel".',
  role: 'moderator',
  fields: { options: '1 = Lantern Bay | 2 = Orbit Couriers', seconds: '60' },
  // The opening and the result are announced to the whole chat, so success needs no reply.
  async run(argument) {
    const word = asPhrase(argument);
    const seconds = Number(/^(\d+) ?s?$/.exec(word)?.[1]);
    try {
      if (word === 'end') await voting.end('count');
      else if (word === 'cancel') await voting.end('cancel');
      else if (word === '') await voting.open();
      else if (seconds >= least && seconds <= most) await voting.open(seconds);
      else return { lead: words().say('vote.usage', VOTE_SECONDS) };
      return null;
    } catch (error) {
      return refusal({ words, log }, error);
    }
  },
});
