import websocket from '@fastify/websocket';
import Fastify from 'fastify';
import { STATUS_CODES } from 'node:http';
import { categoryRoutes } from './category-routes.ts';
import { channelRoutes } from './channel-routes.ts';
import { createChatRoom, type ChatRoom } from './chat-room.ts';
import { chatRoutes } from './chat-routes.ts';
import { createEventSub, type EventSub } from './eventsub.ts';
import { createGate } from './gate.ts';
import { igdbRoutes } from './igdb.ts';
import { createIrc, type Irc } from './irc.ts';
import { oauthRoutes, type DeviceCodes } from './oauth.ts';
import { streamRoutes } from './stream-routes.ts';
import { createTokens, type Tokens } from './tokens.ts';
import { watchTraffic, type Traffic } from './traffic.ts';
import { createWorld, type World } from './world.ts';

/** The two applications that are registered on the simulated Twitch. */
export const PUBLIC_CLIENT = { id: 'simulatedpublicclient' };
export const CONFIDENTIAL_CLIENT = { id: 'simulatedserverclient', secret: 'simulatedclientsecret' };

export interface SimulatorOptions {
  now?: () => number;
  pointsPerMinute?: number;
}

/** A stand-in for Twitch on a loopback port, laid out as twurple's mock mode expects. */
export interface Simulator {
  port: number;
  world: World;
  tokens: Tokens;
  devices: DeviceCodes;
  chat: ChatRoom;
  eventSub: EventSub;
  irc: Irc;
  traffic: Traffic;
  close(): Promise<void>;
}

export async function startSimulator({
  now = Date.now,
  pointsPerMinute = 800,
}: SimulatorOptions = {}): Promise<Simulator> {
  // Node would refuse a long URL with a status of its own, before the gate can answer as Twitch does.
  const app = Fastify({ forceCloseConnections: true, http: { maxHeaderSize: 2 ** 20 } });
  await app.register(websocket, {
    preClose() {
      for (const socket of app.websocketServer.clients) socket.terminate();
    },
  });
  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_, body, done) => done(null, Object.fromEntries(new URLSearchParams(body.toString()))),
  );
  app.setErrorHandler(
    ({ statusCode: status = 500, message }: Error & { statusCode?: number }, _, reply) =>
      reply.code(status).send({ error: STATUS_CODES[status], status, message }),
  );

  const world = createWorld(now);
  const tokens = createTokens(now);
  const gate = createGate(tokens, now, pointsPerMinute);
  const chat = createChatRoom(world);
  const traffic = watchTraffic(app, now);
  const devices = oauthRoutes(app, world, tokens, [PUBLIC_CLIENT, CONFIDENTIAL_CLIENT]);
  const eventSub = createEventSub(app, chat, gate, tokens, world);
  const irc = createIrc(app, world, chat, tokens);
  categoryRoutes(app, world, gate);
  streamRoutes(app, world, gate);
  chatRoutes(app, chat, gate, world, tokens);
  igdbRoutes(app, world, tokens);
  channelRoutes(app, world, gate);

  const port = Number(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port);
  return { port, world, tokens, devices, chat, eventSub, irc, traffic, close: () => app.close() };
}
