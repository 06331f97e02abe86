// Which of the application's conduits is this server's, and what becomes of the others.
import { count } from '../../core/base/english.ts';
import { recordName } from '../../core/base/storage.ts';
import { conduitApi, type ConduitApi, type ListedConduit } from '../../twitch/conduit/api.ts';
import { HOST_CHANNEL, type Instance } from '../instance.ts';

export const WEBHOOK_PATH = '/eventsub';
export const CONDUIT_LOCK = 'conduit';
const CONDUIT = recordName<string>('conduit');
/** Twitch allows the same subscription on three conduits. */
const MOST_OTHERS = 2;

export const ownConduitId = ({ store }: Instance): Promise<string | null> =>
  store.channel(HOST_CHANNEL).record(CONDUIT);

export const saveOwnConduit = ({ store }: Instance, id: string): Promise<void> =>
  store.channel(HOST_CHANNEL).saveRecord(CONDUIT, id);

export const webhookUrl = ({ hosting }: Instance): string =>
  hosting.publicUrl.origin + WEBHOOK_PATH;

/** `earlier` delivers to this server's address, so it was made for an earlier database. */
export type ConduitUse = 'earlier' | 'in use' | 'idle';

export async function useOf(instance: Instance, api: ConduitApi, id: string): Promise<ConduitUse> {
  const shards = await api.shards(id);
  if (shards.some(({ callback }) => callback === webhookUrl(instance))) return 'earlier';
  return shards.some(({ status }) => status === 'enabled') ? 'in use' : 'idle';
}

/**
 * Deletes what would double this server's events or block its subscriptions, and gives the rest.
 * An idle conduit is never taken over: if its server was only restarting, the two would each get
 * half of the other's chat. When it is deleted, that server makes a new one.
 */
async function makeRoom(instance: Instance, api: ConduitApi, ids: string[]): Promise<string[]> {
  const left = new Set(ids);
  const uses = new Map<string, ConduitUse>();
  for (const id of ids) uses.set(id, await useOf(instance, api, id));
  async function remove(id: string, why: string): Promise<void> {
    await api.remove(id);
    left.delete(id);
    instance.log.info(`Deleted the conduit ${id}: ${why}.`);
  }
  for (const [id, use] of uses) {
    if (use === 'earlier') await remove(id, 'it sent to this server for an earlier database');
  }
  for (const [id, use] of uses) {
    if (use !== 'idle' || left.size <= MOST_OTHERS) continue;
    await remove(id, 'nothing was connected to it, and Twitch allows a subscription on only three');
  }
  return [...left];
}

/** Gives a function that finds the conduit, or makes one. Call it under `CONDUIT_LOCK`. */
export function conduitFinder(
  instance: Instance,
): () => Promise<{ own: ListedConduit; others: string[] }> {
  const api = conduitApi(instance.twitch.helix.app);
  let seen: string[] = [];
  const hasNews = (ids: string[]): boolean => ids.some((id) => !seen.includes(id));

  async function tidy(ids: string[]): Promise<string[]> {
    const left =
      ids.length > MOST_OTHERS || hasNews(ids) ? await makeRoom(instance, api, ids) : ids;
    if (hasNews(left)) {
      instance.log.warn(
        `This Twitch application has ${count(left.length, 'other conduit')}, of another server or an earlier database. ` +
          '"bestgame conduits" lists, adopts and deletes them.',
      );
    }
    return (seen = left);
  }

  return async () => {
    const [listed, knownId] = await Promise.all([api.list(), ownConduitId(instance)]);
    const ids = listed.map(({ id }) => id).filter((id) => id !== knownId);
    // The others are no reason to leave this server's own conduit unattended.
    const others = await tidy(ids).catch((error: unknown) => {
      instance.onFailure(error);
      return ids;
    });
    const own = listed.find(({ id }) => id === knownId) ?? (await api.create());
    if (own.id !== knownId) await saveOwnConduit(instance, own.id);
    return { own, others };
  };
}
