import { SECOND } from '../base/clock.ts';
import { count } from '../base/english.ts';
import { ChatRefusal } from '../language/chat-refusal.ts';

/** On a server, a channel has made all the requests to Twitch that it may for now. */
export class OverBudget extends ChatRefusal {
  constructor(wait: number) {
    super('refusal.overBudget', `Try again in ${count(Math.ceil(wait / SECOND), 'second')}.`);
  }
}
