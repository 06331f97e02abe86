import type { WebSocket } from '@fastify/websocket';
import type { Clock } from '../core/clock.ts';
import { createClientReader } from './client-messages.ts';
import { watchConnection, type Connection } from './connection.ts';
import type { RotatedCloseCode, Topic, TopicStates } from './protocol.ts';

export interface HubHooks {
  onFirstConnect(channelId: string): void;
  onLastDisconnect(channelId: string): void;
}

export interface Hub {
  publish<T extends Topic>(channelId: string, topic: T, state: TopicStates[T]): void;
  accept(channelId: string, socket: WebSocket, topics: readonly Topic[]): void;
  connections(channelId: string): number;
  /** Ends every connection of the channel, whose URL no longer holds. */
  evict(channelId: string): void;
}

interface Client {
  connection: Connection;
  topics: readonly Topic[];
}

interface Room {
  clients: Map<WebSocket, Client>;
  /** Each topic's latest state, serialised once for all who follow it. */
  states: Map<Topic, { revision: number; frame: Buffer }>;
}

const ROTATED: RotatedCloseCode = 4001;

const frameOf = (message: object): Buffer => Buffer.from(JSON.stringify(message));

export function createHub(clock: Clock, hooks: HubHooks): Hub {
  const rooms = new Map<string, Room>();

  function roomOf(channelId: string): Room {
    const room = rooms.get(channelId) ?? { clients: new Map(), states: new Map() };
    rooms.set(channelId, room);
    return room;
  }

  function subscribe(room: Room, client: Client, topics: readonly Topic[]): void {
    client.topics = topics;
    for (const [topic, { frame }] of room.states) {
      if (topics.includes(topic)) client.connection.send(topic, frame);
    }
  }

  function remove(channelId: string, socket: WebSocket): void {
    const { clients } = roomOf(channelId);
    if (clients.delete(socket) && clients.size === 0) hooks.onLastDisconnect(channelId);
  }

  return {
    publish(channelId, topic, state) {
      const { clients, states } = roomOf(channelId);
      const revision = (states.get(topic)?.revision ?? 0) + 1;
      const frame = frameOf({ type: topic, revision, ...state });
      states.set(topic, { revision, frame });
      for (const { connection, topics } of clients.values()) {
        if (topics.includes(topic)) connection.send(topic, frame);
      }
    },

    accept(channelId, socket, topics) {
      const room = roomOf(channelId);
      const client = { connection: watchConnection(socket, clock), topics };
      const read = createClientReader(clock);
      socket.on('message', (data: Buffer) => {
        if (!room.clients.has(socket)) return;
        const message = read(data.toString());
        if (message.type === 'error') client.connection.send('error', frameOf(message));
        else subscribe(room, client, message.topics);
      });
      socket.on('close', () => remove(channelId, socket));

      room.clients.set(socket, client);
      subscribe(room, client, topics);
      if (room.clients.size === 1) hooks.onFirstConnect(channelId);
    },

    connections: (channelId) => roomOf(channelId).clients.size,

    evict(channelId) {
      for (const socket of roomOf(channelId).clients.keys()) {
        socket.close(ROTATED, 'This overlay URL was replaced.');
        remove(channelId, socket);
      }
    },
  };
}
