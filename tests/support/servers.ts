// Real PostgreSQL and Redis servers of the caller's own, on loopback, which it may restart.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import pg from 'pg';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

function findProgram(name: string) {
  const debian = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).map((version) => join(DEBIAN_POSTGRES, version, 'bin'))
    : [];
  return [...(process.env.PATH?.split(delimiter) ?? []), ...debian]
    .map((folder) => join(folder, name))
    .find(existsSync);
}

const [initdb, postgres, redisServer] = ['initdb', 'postgres', 'redis-server'].map(findProgram);

export const hasServers = Boolean(initdb && postgres && redisServer);

// Below the range that the system hands out, where any connection could take one before its use.
// For the same reason each worker has ports of its own, and goes through them in turn.
const PORTS_OF_A_WORKER = 1000;
/** Browsers and fetch refuse some lower ports, up to 10080. */
const FIRST_PORT = 11_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 21) * PORTS_OF_A_WORKER;
let portsTried = randomInt(PORTS_OF_A_WORKER);

export async function freePort(): Promise<number> {
  const port = FIRST_PORT + (portsTried++ % PORTS_OF_A_WORKER);
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return freePort();
  }
  await new Promise((closed) => server.close(closed));
  return port;
}

function server(program: string, args: string[], ready: RegExp, options = {}) {
  let child: ChildProcess;
  return {
    start: () =>
      new Promise<void>((resolve, reject) => {
        let output = '';
        child = spawn(program, args, options);
        for (const stream of [child.stdout, child.stderr]) {
          stream.on(
            'data',
            (text) => ready.test((output = output.slice(-2000) + text)) && resolve(),
          );
        }
        child.on('exit', () => reject(new Error(`${program} ended:\n${output}`)));
      }),
    async stop() {
      if (child.exitCode === null && child.kill('SIGINT')) await once(child, 'exit');
    },
  };
}

export async function startServers() {
  if (!hasServers) throw new Error('PostgreSQL and Redis must be installed for the hosted tests.');
  const dir = mkdtempSync(join(tmpdir(), 'bestgame-servers-'));
  // PostgreSQL refuses to run as root.
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  const owner = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g'), cwd: dir } : undefined;
  if (owner) chownSync(dir, owner.uid, owner.gid);

  const [postgresPort, redisPort] = [await freePort(), await freePort()];
  const data = join(dir, 'postgres');
  execFileSync(
    initdb,
    ['-D', data, '-U', 'bestgame', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
    owner,
  );
  const servers = {
    postgres: server(
      postgres,
      ['-D', data, '-p', String(postgresPort), '-h', '127.0.0.1', '-k', '', '-F'],
      /ready to accept connections/,
      owner,
    ),
    redis: server(
      redisServer,
      [
        '--port',
        String(redisPort),
        '--bind',
        '127.0.0.1',
        '--dir',
        dir,
        '--save',
        '',
        '--databases',
        '100',
      ],
      /Ready to accept connections/,
    ),
  };
  await Promise.all([servers.postgres.start(), servers.redis.start()]);

  let databases = 0;
  const postgresUrl = (name: string) => `postgres://bestgame@127.0.0.1:${postgresPort}/${name}`;
  return {
    ...servers,
    /** An empty database on each. */
    async freshDatabases() {
      const number = ++databases;
      await query(postgresUrl('postgres'), `create database test${number}`);
      return {
        DATABASE_URL: postgresUrl(`test${number}`),
        REDIS_URL: `redis://127.0.0.1:${redisPort}/${number}`,
      };
    },
    async stop() {
      await Promise.all([servers.postgres.stop(), servers.redis.stop()]);
      rmSync(dir, { recursive: true, force: true });
    },
  };
}

export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}
