import { randomBytes } from 'node:crypto';
import { LINKS, type Link, type LinkTokens } from '../core/access/links.ts';
import type { Store } from '../store/store.ts';

const SECRET_NAME = 'links';
const TOKEN_BYTES = 24;

/** A token begins with its channel, so that it can be checked without a search. */
const newToken = (channelId: string): string =>
  `${channelId}.${randomBytes(TOKEN_BYTES).toString('base64url')}`;

export const channelOfToken = (token: string): string => token.split('.', 1).join();

export const storedLinkTokens = async (store: Store, channelId: string) =>
  JSON.parse(
    (await store.channel(channelId).secrets.get(SECRET_NAME)) ?? '{}',
  ) as Partial<LinkTokens>;

/** Makes the tokens that are missing, and a new one for `rotate`. */
export async function loadLinkTokens(
  store: Store,
  channelId: string,
  rotate?: Link,
): Promise<LinkTokens> {
  const { secrets } = store.channel(channelId);
  const read = () => storedLinkTokens(store, channelId);
  const stored = await read();
  if (!rotate && LINKS.every((link) => stored[link])) return stored as LinkTokens;

  return store.withLock(`links-${channelId}`, async () => {
    const kept = await read();
    const entries = LINKS.map((link) => [
      link,
      (link === rotate ? undefined : kept[link]) ?? newToken(channelId),
    ]);
    const tokens = Object.fromEntries(entries) as LinkTokens;
    await secrets.set(SECRET_NAME, JSON.stringify(tokens));
    return tokens;
  });
}
