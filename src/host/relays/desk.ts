import { randomInt, randomUUID } from 'node:crypto';
import { every, SECOND } from '../../core/base/clock.ts';
import { Problem } from '../../core/base/problem.ts';
import type { Relay } from '../../core/hosting/hosting-store.ts';
import type { LibrarySource } from '../../core/library/sources.ts';
import type { RelayView } from '../../core/status/status-view.ts';
import { Refusal } from '../../dashboard/errors.ts';
import { textFrame, watchConnection, type Line } from '../../overlay/connection.ts';
import { hashOf } from '../../store/hosting.ts';
import { notesInRedis } from '../../store/redis/notes.ts';
import type { Instance } from '../instance.ts';
import { whyPaused } from '../membership/membership.ts';
import { randomToken } from '../membership/sessions.ts';
import { relayLists } from './lists.ts';
import { CHANNEL_PAUSED, PAIRING_LIFETIME, READ, RELAY_CLOSE } from './protocol.ts';
import type { RelayDesk } from './routes.ts';

/** No letter or digit that looks like another. */
const CODE_LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 8;
const MOST_RELAYS = 10;
const RENEW_EVERY = 10 * SECOND;
/** How long a relay still counts as online after its instance has died. */
const ONLINE_FOR = 25 * SECOND;
const ANSWER_WITHIN = 15 * SECOND;

export interface Relays extends RelayDesk {
  views(channelId: string): Promise<RelayView[]>;
  sources(channelId: string): Promise<LibrarySource[]>;
  /** Asks each of the channel's relays and waits for them. Returns how many brought no list. */
  refreshAll(channelId: string): Promise<number>;
}

export function createRelays(
  instance: Instance,
  onGamesChanged: (channelId: string) => void,
): Relays {
  const { store, bus, signal, clock, onFailure } = instance;
  const notes = notesInRedis(instance.redis);
  const lists = relayLists(store);
  const isOnline = async (relayId: string): Promise<boolean> =>
    (await notes.get(`relay:${relayId}`)) !== null;

  async function find(channelId: string, relayId: string): Promise<Relay> {
    const relay = (await store.relays.list(channelId)).find(({ id }) => id === relayId);
    if (!relay) {
      throw new Refusal(404, 'That PC is not paired with your channel.', 'Reload the page.');
    }
    return relay;
  }

  function askToRead({ id, name }: Relay): Promise<void> {
    return new Promise((resolve, reject) => {
      const cancel = clock.after(ANSWER_WITHIN, () => {
        stopListening();
        reject(
          new Refusal(
            504,
            `${name} did not answer.`,
            'Look at what "bestgame relay" says on that PC.',
          ),
        );
      });
      const stopListening = bus.onMessage((message) => {
        if (message.kind !== 'relay-answered' || message.relayId !== id) return;
        cancel();
        stopListening();
        resolve();
      });
      signal({ kind: 'relay-read', relayId: id });
    });
  }

  async function refresh(relay: Relay): Promise<void> {
    if (!(await isOnline(relay.id))) {
      throw new Refusal(
        409,
        `${relay.name} is offline, so it could not be asked.`,
        'Start "bestgame relay" on that PC.',
      );
    }
    await askToRead(relay);
    const refusal = await lists.refusal(relay);
    if (refusal) throw new Refusal(409, `The games of ${relay.name} were not taken.`, refusal);
  }

  /** The note in Redis names the one connection that counts, wherever it is. */
  function accept(relay: Relay, line: Line): void {
    const { socket } = line;
    const { id: relayId, channelId } = relay;
    const connectionId = randomUUID();
    const key = `relay:${relayId}`;
    const connection = watchConnection(line, clock);
    const showStatus = (): void => signal({ kind: 'status', channelId });

    async function check(): Promise<void> {
      if (!(await notes.renew(key, connectionId, ONLINE_FOR))) socket.close(RELAY_CLOSE.replaced);
      else if (!(await store.relays.list(channelId)).some(({ id }) => id === relayId)) {
        socket.close(RELAY_CLOSE.unpaired);
      }
    }
    const stops = [
      every(clock, RENEW_EVERY, () => void check().catch(onFailure)),
      bus.onMessage((message) => {
        if (message.kind === 'left' && message.channelId === channelId) {
          socket.close(RELAY_CLOSE.unpaired);
        }
        if (message.kind === 'paused' && message.channelId === channelId) socket.close();
        if (!('relayId' in message) || message.relayId !== relayId) return;
        if (message.kind === 'relay-read') connection.send('read', textFrame(READ));
        if (message.kind === 'relay-unpaired') socket.close(RELAY_CLOSE.unpaired);
        if (message.kind === 'relay-connected' && message.connectionId !== connectionId) {
          check().catch(onFailure);
        }
      }),
    ];
    socket.on('close', () => {
      for (const stop of stops) stop();
      notes.withdraw(key, connectionId).then(showStatus, onFailure);
    });
    notes.set(key, connectionId, ONLINE_FOR).then(() => {
      signal({ kind: 'relay-connected', relayId, connectionId });
      showStatus();
    }, onFailure);
  }

  return {
    accept,

    async offer(name) {
      const code = Array.from(
        { length: CODE_LENGTH },
        () => CODE_LETTERS[randomInt(CODE_LETTERS.length)],
      ).join('');
      const token = randomToken();
      await notes.set(`pairing:${code}`, JSON.stringify([hashOf(token), name]), PAIRING_LIFETIME);
      await notes.set(`waiting:${hashOf(token)}`, '', PAIRING_LIFETIME);
      return { code: `${code.slice(0, CODE_LENGTH / 2)}-${code.slice(CODE_LENGTH / 2)}`, token };
    },

    async pair(channelId, code) {
      if ((await store.relays.list(channelId)).length >= MOST_RELAYS) {
        throw new Problem(`At most ${MOST_RELAYS} PCs can be paired.`, 'Unpair one first.');
      }
      const offer = await notes.take(`pairing:${code.toUpperCase().replace(/[\s-]/g, '')}`);
      if (offer === null) {
        throw new Problem(
          'That code is wrong or has expired.',
          'Run "bestgame relay" again for a new one.',
        );
      }
      const [tokenHash, name] = JSON.parse(offer) as [string, string];
      await store.relays.add(tokenHash, { channelId, id: randomUUID(), name });
      await notes.take(`waiting:${tokenHash}`);
      signal({ kind: 'status', channelId });
    },

    async identify(token) {
      // In this order, since pairing adds the relay before it ends the wait.
      const waiting = (await notes.get(`waiting:${hashOf(token)}`)) !== null;
      const relay = await store.relays.find(hashOf(token));
      const notice = relay && (await whyPaused(instance, relay.channelId));
      if (notice) throw new Refusal(CHANNEL_PAUSED, notice.summary, notice.remedy);
      return relay ?? (waiting ? 'waiting' : null);
    },

    async receive(relay, games) {
      const { changed, refusal } = await lists.take(relay, games);
      signal({ kind: 'relay-answered', relayId: relay.id });
      if (changed) onGamesChanged(relay.channelId);
      if (refusal) throw refusal;
    },

    refresh: async (channelId, relayId) => refresh(await find(channelId, relayId)),

    async refreshAll(channelId) {
      const answers = await Promise.allSettled((await store.relays.list(channelId)).map(refresh));
      return answers.filter(({ status }) => status === 'rejected').length;
    },

    async unpair(channelId, relayId) {
      await store.relays.remove(await find(channelId, relayId));
      signal({ kind: 'relay-unpaired', relayId });
      signal({ kind: 'status', channelId });
      onGamesChanged(channelId);
    },

    views: async (channelId) =>
      Promise.all(
        (await store.relays.list(channelId)).map(async ({ id, name }) => ({
          id,
          name,
          online: await isOnline(id),
        })),
      ),

    sources: async (channelId) => (await store.relays.list(channelId)).map(lists.source),
  };
}
