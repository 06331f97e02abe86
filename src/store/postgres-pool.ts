// Connections on which nothing waits for ever. A server that is slow is told from one that has gone
// silent by asking it on a new connection.
import { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { SECOND } from '../core/base/clock.ts';
import { singleFlight } from '../core/base/concurrency.ts';

export interface Deadlines {
  /** For a sign of life. A query that has taken as long makes us ask for one. */
  answer: number;
  /** For a query on a server that is alive. 0 is none. */
  query: number;
  /** After this, PostgreSQL ends a transaction whose client has gone silent, and frees its locks. */
  abandoned: number;
}

export const SERVING: Deadlines = {
  answer: 5 * SECOND,
  query: 30 * SECOND,
  abandoned: 30 * SECOND,
};
/** For migrations and an operator's commands, which take as long as the data needs. */
export const PATIENT: Deadlines = { ...SERVING, query: 0 };

export interface Connection {
  query<Row extends object>(text: string, values?: unknown[]): Promise<pg.QueryResult<Row>>;
  /** Returns a way to stop listening. */
  onEnd(listener: () => void): () => void;
  /** A broken one is closed. */
  release(broken?: boolean | Error): void;
}

export interface Pool {
  connect(): Promise<Connection>;
  end(): Promise<void>;
}

const { INT8, NUMERIC } = pg.types.builtins;
const ignore = (): void => undefined;

/** `beforeQuery` may refuse a query by throwing. */
export function createPool(url: string, deadlines: Deadlines, beforeQuery = ignore): Pool {
  const types = new pg.TypeOverrides();
  // Times and sums are far below 2^53.
  for (const type of [INT8, NUMERIC]) types.setTypeParser(type, Number);
  const sockets = new Set<Socket>();
  const config: pg.ClientConfig = {
    connectionString: url,
    keepAlive: true,
    keepAliveInitialDelayMillis: deadlines.abandoned,
    stream() {
      const socket = new Socket();
      sockets.add(socket);
      return socket.on('close', () => sockets.delete(socket));
    },
  };
  // The time for connecting also covers the wait for a free connection.
  const pool = new pg.Pool({ ...config, types, connectionTimeoutMillis: 2 * deadlines.answer });
  // When the server restarts, the query in hand fails and the pool connects anew. Unheard, the
  // same error would end the process.
  pool.on('error', ignore);
  pool.on('connect', (client) => client.on('error', ignore));
  const prepared = new WeakSet<pg.PoolClient>();

  const isAlive = singleFlight(async () => {
    const client = new pg.Client({
      ...config,
      connectionTimeoutMillis: deadlines.answer,
      query_timeout: deadlines.answer,
    }).on('error', ignore);
    try {
      await client.connect();
      await client.query('select 1');
      return true;
    } catch (error) {
      // A refusal, as of too many connections, is an answer too.
      return error instanceof pg.DatabaseError;
    } finally {
      client.end().catch(ignore);
    }
  });

  /** Calls `giveUp` once an answer is no longer to be expected, unless the result is called first. */
  function awaitAnswer(giveUp: () => void): () => void {
    const latest = performance.now() + (deadlines.query || Infinity);
    let answered = false;
    const timer = setTimeout(() => {
      // PostgreSQL ends a query that is too slow itself, so here its answer is lost.
      const overdue = performance.now() > latest + deadlines.answer / 2;
      void (overdue ? Promise.resolve(false) : isAlive()).then((alive) => {
        if (answered) return;
        if (alive) timer.refresh();
        else giveUp();
      });
    }, deadlines.answer);
    return () => {
      answered = true;
      clearTimeout(timer);
    };
  }

  function watch(client: pg.PoolClient): Connection {
    let silence: Error | undefined;
    let released = false;
    function release(broken?: boolean | Error): void {
      if (!released) client.release(broken);
      released = true;
    }
    return {
      release,
      async query<Row extends object>(text: string, values?: unknown[]) {
        if (text !== 'rollback') beforeQuery();
        const stopWaiting = awaitAnswer(() => {
          silence = new Error('PostgreSQL did not answer in time.');
          release(silence);
        });
        try {
          return await client.query<Row>(text, values);
        } catch (error) {
          throw silence ?? error;
        } finally {
          stopWaiting();
        }
      },
      onEnd(listener) {
        client.on('error', listener);
        return () => client.off('error', listener);
      },
    };
  }

  return {
    async connect() {
      const client = await pool.connect().catch((error: unknown) => {
        const timedOut = error instanceof Error && error.message.includes('timeout');
        throw timedOut ? new Error('PostgreSQL gave no connection in time.') : error;
      });
      const connection = watch(client);
      if (prepared.has(client)) return connection;
      // Not as parameters of the connection, which PgBouncer would refuse.
      await connection
        .query(
          `set statement_timeout = ${deadlines.query};
           set idle_in_transaction_session_timeout = ${deadlines.abandoned}`,
        )
        .catch((error: unknown) => {
          connection.release(true);
          throw error;
        });
      prepared.add(client);
      return connection;
    },

    async end() {
      await Promise.race([pool.end(), delay(deadlines.answer, undefined, { ref: false })]);
      for (const socket of sockets) socket.destroy();
    },
  };
}
