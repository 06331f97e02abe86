import { createInterface } from 'node:readline';
import type { DemoChatView } from '../../core/status-view.ts';
import type { DashboardChannel } from '../../dashboard/channel.ts';
import { shownText, type ChatRoom, type SimMessage } from '../../simulator/chat-room.ts';
import { print } from '../terminal.ts';

export const HOW_TO_CHAT = `Type in the simulated chat on the dashboard, or here:
  !bestgame          as a viewer (also: !bestgame TITLE, !opportunities, !besttime)
  /mod !rescan       as a moderator (also: /mod !gamevote)`;

const SHOWN_MESSAGES = 60;

type Say = NonNullable<DashboardChannel['sayInChat']>;

/** Each line comes from a new viewer, so that no viewer's cooldown is in the way. */
export function demoVoice(chat: ChatRoom, channel: string): Say {
  let viewers = 0;
  return (text, role) => {
    const login = {
      viewer: `you${++viewers}`,
      moderator: 'you_as_moderator',
      broadcaster: channel,
    }[role];
    chat.say(channel, login, text, { badges: role === 'moderator' ? [role] : [] });
  };
}

export function chatFromTerminal(chat: ChatRoom, say: Say): void {
  chat.on('message', (message) => {
    if (!message.from.login.startsWith('demo_viewer')) {
      print(`[chat] ${message.from.login}: ${shownText(message)}`);
    }
  });
  createInterface({ input: process.stdin }).on('line', (line) => {
    const [, asModerator, text = ''] = /^\s*(\/mod\s+)?(.*)/i.exec(line) ?? [];
    if (text !== '') say(text, asModerator ? 'moderator' : 'viewer');
  });
}

const messageView = (message: SimMessage): DemoChatView['messages'][number] => ({
  id: message.id,
  from: message.from.login,
  text: shownText(message),
  role:
    (['broadcaster', 'moderator'] as const).find((role) => message.badges.includes(role)) ??
    'viewer',
});

export function showChat(chat: ChatRoom, show: (view: DemoChatView) => void): void {
  let messages: DemoChatView['messages'] = [];
  show({ messages });
  chat.on('message', (message) => {
    messages = [...messages, messageView(message)].slice(-SHOWN_MESSAGES);
    show({ messages });
  });
}
