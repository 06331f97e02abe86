import type { WebSocket } from '@fastify/websocket';
import type { Clock } from '../core/base/clock.ts';
import { createClientReader } from './client-messages.ts';
import { textFrame, watchConnection, type Connection, type Line } from './connection.ts';
import {
  TOPICS,
  type Audience,
  type RotatedCloseCode,
  type Topic,
  type TopicStates,
} from './protocol.ts';

/** About a channel's overlays; dashboards do not count. */
export interface HubHooks {
  onFirstConnect?(channelId: string): void;
  onLastDisconnect?(channelId: string): void;
  /** An overlay has come or gone, or follows other topics now. */
  onOverlaysChange(channelId: string): void;
}

export interface Hub {
  publish<T extends Topic>(channelId: string, topic: T, state: TopicStates[T]): void;
  /** `wanted` is a list of topics with commas. Without it, the socket follows all that it may. */
  accept(channelId: string, line: Line, audience: Audience, wanted?: string): void;
  /** How many overlays the channel has, or how many of them follow the topic. */
  overlays(channelId: string, topic?: Topic): number;
  hasDashboard(channelId: string): boolean;
  /** Drops a state that is out of date, so that nobody is given it on connecting. */
  withdraw(channelId: string, topic: Topic): void;
  /** Ends those of the channel's connections, whose access no longer holds. */
  evict(channelId: string, audience: Audience): void;
  /** Ends the channel's connections and drops its states. */
  forget(channelId: string): void;
  size(): number;
}

interface Client {
  connection: Connection;
  audience: Audience;
  topics: readonly Topic[];
}

interface Room {
  clients: Map<WebSocket, Client>;
  /** Each topic's latest state, serialised once for all who follow it, and only if anybody does. */
  states: Map<Topic, { revision: number; frame: () => Buffer }>;
  /** Kept up to date, since each chat message asks. Under `undefined` is the number of all. */
  overlays: Map<Topic | undefined, number>;
}

const ROTATED: RotatedCloseCode = 4001;

function frameOf(message: object): () => Buffer {
  // The frame takes the message's place, so that the state is not in memory twice.
  return () =>
    Buffer.isBuffer(message) ? message : (message = textFrame(JSON.stringify(message)));
}

export function createHub(clock: Clock, hooks: HubHooks): Hub {
  const rooms = new Map<string, Room>();

  function roomOf(channelId: string): Room {
    const room = rooms.get(channelId) ?? {
      clients: new Map(),
      states: new Map(),
      overlays: new Map(),
    };
    rooms.set(channelId, room);
    return room;
  }

  const overlays = (channelId: string, topic?: Topic): number =>
    rooms.get(channelId)?.overlays.get(topic) ?? 0;

  /** Changes what a client follows; null for a client that is not, or no longer, there. */
  function recount(
    channelId: string,
    audience: Audience,
    before: readonly Topic[] | null,
    after: readonly Topic[] | null,
  ): void {
    if (audience !== 'overlay') return;
    const counts = roomOf(channelId).overlays;
    for (const [topics, change] of [
      [before, -1],
      [after, 1],
    ] as const) {
      for (const key of topics ? [undefined, ...topics] : []) {
        counts.set(key, (counts.get(key) ?? 0) + change);
      }
    }
    if (!before && overlays(channelId) === 1) hooks.onFirstConnect?.(channelId);
    if (!after && overlays(channelId) === 0) hooks.onLastDisconnect?.(channelId);
    hooks.onOverlaysChange(channelId);
  }

  function follow(room: Room, client: Client, wanted: readonly string[] | undefined): void {
    client.topics = TOPICS[client.audience].filter((topic) => wanted?.includes(topic) ?? true);
    for (const topic of client.topics) {
      const state = room.states.get(topic);
      if (state) client.connection.send(topic, state.frame());
    }
  }

  function remove(channelId: string, socket: WebSocket): void {
    const client = rooms.get(channelId)?.clients.get(socket);
    if (!client) return;
    roomOf(channelId).clients.delete(socket);
    recount(channelId, client.audience, client.topics, null);
  }

  function evict(channelId: string, audience: Audience): void {
    for (const [socket, client] of rooms.get(channelId)?.clients ?? []) {
      if (client.audience !== audience) continue;
      socket.close(ROTATED, 'This access has ended.');
      remove(channelId, socket);
    }
  }

  return {
    overlays,
    evict,
    hasDashboard: (channelId) => (rooms.get(channelId)?.clients.size ?? 0) > overlays(channelId),
    withdraw: (channelId, topic) => void rooms.get(channelId)?.states.delete(topic),

    publish(channelId, topic, state) {
      const { clients, states } = roomOf(channelId);
      const revision = (states.get(topic)?.revision ?? 0) + 1;
      const frame = frameOf({ type: topic, revision, ...state });
      states.set(topic, { revision, frame });
      for (const { connection, topics } of clients.values()) {
        if (topics.includes(topic)) connection.send(topic, frame());
      }
    },

    accept(channelId, line, audience, wanted) {
      const { socket } = line;
      const room = roomOf(channelId);
      const client: Client = { connection: watchConnection(line, clock), audience, topics: [] };
      const read = createClientReader(clock, TOPICS[audience]);
      socket.on('message', (data: Buffer) => {
        if (!room.clients.has(socket)) return;
        const message = read(data.toString());
        if (message.type === 'error') return client.connection.send('error', frameOf(message)());
        const before = client.topics;
        follow(room, client, message.topics);
        recount(channelId, audience, before, client.topics);
      });
      socket.on('close', () => remove(channelId, socket));

      room.clients.set(socket, client);
      follow(room, client, wanted?.split(','));
      recount(channelId, audience, null, client.topics);
    },

    forget(channelId) {
      evict(channelId, 'overlay');
      evict(channelId, 'dashboard');
      rooms.delete(channelId);
    },

    size: () => [...rooms.values()].reduce((total, { clients }) => total + clients.size, 0),
  };
}
