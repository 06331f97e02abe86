import type { AccountRole } from '../core/status-view.ts';

export const WRITE_SCOPE = 'user:write:chat';
/** Streams and categories need no scope. */
export const CHAT_SCOPES = ['user:read:chat', WRITE_SCOPE];
export const IRC_SCOPES = ['chat:read', 'chat:edit'];
export const SWITCH_SCOPE = 'channel:manage:broadcast';

export type ChatTransport = 'auto' | 'eventsub' | 'irc';

export interface Features {
  transport: ChatTransport;
  switching: boolean;
}

/** Only what the features that are on will use. */
export const scopesFor = (role: AccountRole, { transport, switching }: Features): string[] => [
  ...CHAT_SCOPES,
  ...(transport === 'eventsub' ? [] : IRC_SCOPES),
  ...(switching && role === 'streamer' ? [SWITCH_SCOPE] : []),
];
