import { conduitApi } from '../../twitch/conduit/api.ts';
import type { Instance } from '../instance.ts';
import { botProblem } from './bot-account.ts';
import { ownConduitId } from './own-conduit.ts';

/** Ends all of a channel's subscriptions if it is not served, and else those of an earlier bot. */
export async function dropUnwanted(instance: Instance, channelId: string): Promise<void> {
  const { store, twitch, hosting } = instance;
  const api = conduitApi(twitch.helix.app);
  const conduitId = await ownConduitId(instance);
  if (conduitId === null) return;
  const subscriptions = await api.subscriptions(conduitId, channelId);
  const isServed = (await store.members.get(channelId)) !== null;
  // An instance with the wrong BOT_USER_ID must not end what the others have made.
  if (isServed && (await botProblem(instance)) !== null) return;

  for (const { id, readerId = hosting.botUserId } of subscriptions) {
    if (!isServed || readerId !== hosting.botUserId) await api.unsubscribe(id);
  }
  // They may have signed in meanwhile, and count on one of these.
  if (!isServed) await store.members.subscribeAgain(channelId, 0);
}
