import { ANSWER_WITHIN, connectRedis, type Redis } from './connect.ts';

/** Tells every instance, this one too. Nothing is kept for an instance that is not listening. */
export interface Bus<Message> {
  publish(message: Message): Promise<void>;
  onMessage(listener: (message: Message) => void): () => void;
  /** Messages may have been missed. */
  onReconnect(listener: () => void): void;
  close(): void;
}

export async function openBus<Message>(redis: Redis, url: string): Promise<Bus<Message>> {
  // Unlike keys, channels are shared by all databases of a server.
  const channel = `bestgame:${redis.options.db ?? 0}`;
  const subscriber = await connectRedis(url);
  const listeners = new Set<(message: Message) => void>();
  subscriber.on('message', (_, text) => {
    const message = JSON.parse(text) as Message;
    for (const listener of [...listeners]) listener(message);
  });
  await subscriber.subscribe(channel);
  // Only a question shows that a connection which merely listens has gone silent.
  const asking = setInterval(() => void subscriber.ping().catch(() => undefined), ANSWER_WITHIN);

  return {
    async publish(message) {
      await redis.publish(channel, JSON.stringify(message));
    },
    onMessage(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    onReconnect: (listener) => void subscriber.on('ready', listener),
    close() {
      clearInterval(asking);
      subscriber.disconnect();
    },
  };
}
