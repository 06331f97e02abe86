import type { WebSocket } from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import { paramOf } from './requests.ts';

export interface SimSubscription {
  id: string;
  type: string;
  condition: { broadcaster_user_id: string; user_id: string };
}

export interface Session {
  id: string;
  socket: WebSocket;
  subscriptions: SimSubscription[];
  onConduit?: true;
  send(type: string, payload: object, messageId?: string): void;
}

export interface EventSubSockets {
  sessions: Map<string, Session>;
  /** What a new connection meets. */
  mode: 'normal' | 'refuse' | 'no-welcome';
  /** With a successor, it has moved to a new connection. */
  onSessionEnd?: (sessionId: string, successorId?: string) => void;
  /** How many connections were tried. */
  attempts: number;
  keepaliveSeconds: number;
  /** The open sockets stay open, and never get another frame. */
  fallSilent(): void;
  /** Tells every client to move to a new URL, which Twitch then honours or refuses. */
  askToReconnect(url: 'working' | 'dead'): void;
}

const SUBSCRIBE_WITHIN = 10_000;
const CLOSE = { clientSentData: 4001, unused: 4003, badReconnectUrl: 4007 };

export function eventSubSockets(app: FastifyInstance, now: () => number): EventSubSockets {
  const server: EventSubSockets = {
    sessions: new Map(),
    mode: 'normal',
    attempts: 0,
    keepaliveSeconds: 10,
    fallSilent: () => server.sessions.clear(),
    askToReconnect(url) {
      for (const session of server.sessions.values()) {
        const resume = url === 'working' ? session.id : 'gone';
        const address = `${app.listeningOrigin.replace('http', 'ws')}/ws?resume=${resume}`;
        session.send('session_reconnect', {
          session: { id: session.id, status: 'reconnecting', reconnect_url: address },
        });
      }
    },
  };

  function welcome(socket: WebSocket, old: Session | undefined): void {
    const session: Session = {
      id: randomUUID(),
      socket,
      subscriptions: old?.subscriptions.splice(0) ?? [],
      onConduit: old?.onConduit,
      send(type, payload, messageId = randomUUID()) {
        const timestamp = new Date(now()).toISOString();
        const metadata = {
          message_id: messageId,
          message_type: type,
          message_timestamp: timestamp,
        };
        socket.send(JSON.stringify({ metadata, payload }));
        keepalive.refresh();
      },
    };
    const keepalive = setTimeout(() => {
      if (server.sessions.has(session.id)) session.send('session_keepalive', {});
    }, server.keepaliveSeconds * 900);
    const unused = setTimeout(() => {
      if (session.subscriptions.length === 0 && !session.onConduit) socket.close(CLOSE.unused);
    }, SUBSCRIBE_WITHIN);

    socket.on('message', () => socket.close(CLOSE.clientSentData));
    socket.on('close', () => {
      clearTimeout(keepalive);
      clearTimeout(unused);
      server.sessions.delete(session.id);
      server.onSessionEnd?.(session.id);
    });
    server.sessions.set(session.id, session);
    if (old) server.onSessionEnd?.(old.id, session.id);
    session.send('session_welcome', {
      session: {
        id: session.id,
        status: 'connected',
        keepalive_timeout_seconds: server.keepaliveSeconds,
        reconnect_url: null,
      },
    });
  }

  app.get(
    '/ws',
    {
      websocket: true,
      onRequest: async (_, reply) => {
        server.attempts++;
        return server.mode === 'refuse' ? reply.code(503).send() : undefined;
      },
    },
    (socket, request) => {
      if (server.mode === 'no-welcome') return;
      const resume = paramOf(request, 'resume');
      const old = server.sessions.get(resume ?? '');
      if (resume !== undefined && !old) socket.close(CLOSE.badReconnectUrl);
      else welcome(socket, old);
    },
  );
  return server;
}
