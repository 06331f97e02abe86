import { createInterface } from 'node:readline';
import { shownText, type ChatRoom } from '../../simulator/chat-room.ts';
import { print } from '../terminal.ts';

export const HOW_TO_CHAT = `Type in the simulated chat here, and press Enter:
  !bestgame          as a viewer (also: !bestgame TITLE, !opportunities)
  /mod !rescan       as a moderator`;

/** Joins the terminal to the simulated chat. */
export function chatFromTerminal(chat: ChatRoom, channel: string): void {
  let viewers = 0;
  chat.on('message', (message) => print(`[chat] ${message.from.login}: ${shownText(message)}`));
  createInterface({ input: process.stdin }).on('line', (line) => {
    const [, asModerator, text = ''] = /^\s*(\/mod\s+)?(.*)/i.exec(line) ?? [];
    if (text === '') return;
    if (asModerator) chat.say(channel, 'demo_moderator', text, { badges: ['moderator'] });
    else chat.say(channel, `demo_viewer${++viewers}`, text);
  });
}
