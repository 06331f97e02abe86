// The one place that reaches into twurple's private parts, to mend four faults of 8.1.4 that its
// public interface gives no way around. The chat tests fail if a new version moves these parts.
import type { EventSubWsListener } from '@twurple/eventsub-ws';

interface Connection {
  emit: (...event: unknown[]) => void;
  disconnect(): void;
  /** Closes the old socket of a handover. */
  acknowledgeSuccessfulReconnect(): void;
}

interface ListenerParts {
  _sockets: Map<string, { _connection: Connection }>;
  _handleSingleEventPayload: (
    subscription: { _handleData(event: unknown): Promise<void> },
    event: unknown,
  ) => void;
}

const TIMESTAMP = /("message_timestamp":\s*)"[^"]*"/;

/** Returns a function that ends the listener's connection for good. */
export function takeOverConnection(listener: EventSubWsListener, userId: string): () => void {
  const parts = listener as unknown as ListenerParts;
  const connection = parts._sockets.get(userId)?._connection;
  if (!connection) throw new Error('twurple has opened no connection for the chat.');

  // To spot repeats, twurple keeps a ten-minute timer for every chat message. We spot them ourselves.
  parts._handleSingleEventPayload = (subscription, event) =>
    void subscription._handleData(event).catch(() => undefined);

  const emit = connection.emit.bind(connection);
  connection.emit = (name, data, ...rest) => {
    // twurple drops a message whose time seems over ten minutes past, so a fast clock would mute
    // the bot. It keeps one that has no time, and nothing old can be replayed into this socket.
    const timeless = typeof data === 'string' ? data.replace(TIMESTAMP, '$1""') : data;
    // A frame that is not JSON would be an uncaught exception.
    try {
      emit(name, timeless, ...rest);
    } catch {
      // The frames that follow are still good.
    }
  };

  // `listener.stop()` misses a connection that is waiting to retry, and the old half of a handover.
  // Deferred, because twurple goes on to reconnect after the event that told us of the loss.
  return () =>
    queueMicrotask(() => {
      connection.acknowledgeSuccessfulReconnect();
      connection.disconnect();
    });
}
