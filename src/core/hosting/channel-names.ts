// How an operator names a channel: by its id or its login.

const CHANNEL_NAME = /^(?:@|(?:https?:\/\/)?(?:www\.|m\.)?twitch\.tv\/)?(\w{1,25})\/?$/;

/** From `1234`, `Name`, `@name` or the channel's address. Null for anything else. */
export const channelName = (text: string): string | null =>
  CHANNEL_NAME.exec(text.trim().toLowerCase())?.[1] ?? null;

interface Named {
  id: string;
  login: string | null;
}

/** Digits alone are an id, or anybody could take a listed id as their login. */
export const isNamed = (name: string, { id, login }: Named): boolean =>
  name === (/^\d+$/.test(name) ? id : login?.toLowerCase());

/** Without a list, anybody is. */
export const isAllowed = (list: readonly string[] | undefined, channel: Named): boolean =>
  list?.some((name) => isNamed(name, channel)) ?? true;
