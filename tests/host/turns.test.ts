import websocket from '@fastify/websocket';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { MINUTE, SECOND } from '../../src/core/base/clock.ts';
import { requestTurns } from '../../src/host/shares/request-turns.ts';
import { sharingTheThread } from '../../src/host/shares/thread-time.ts';
import { fakeClock } from '../support/fake-clock.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig } from './hosted-rig.ts';

const servers = serversOfThisFile();

function threadRig() {
  const clock = fakeClock(0);
  let worked = 0;
  const takeTurn = sharingTheThread(clock, () => worked);
  /** In seconds, when each job began. */
  const began = {};
  const job = (kind: string, seconds: number, ended: Promise<unknown> = Promise.resolve()) =>
    takeTurn(kind, () => {
      (began[kind] ??= []).push(clock.now() / SECOND);
      worked += seconds * SECOND;
      return ended;
    });
  return { clock, job, began };
}

test('beyond ten seconds of work, one kind rests five times as long as it works, and no other does', async () => {
  const { clock, job, began } = threadRig();
  for (let times = 0; times < 9; times++) void job('heavy', 2);
  await clock.advance(SECOND);
  await job('other', 2);
  await clock.advance(2 * MINUTE);
  expect(began).toEqual({ heavy: [0, 0, 0, 0, 0, 0, 10, 20, 30], other: [1] });

  // It has saved up again.
  await Promise.all([job('heavy', 5), job('heavy', 5), job('heavy', 5)]);
  expect(began.heavy.slice(9)).toEqual([121, 121, 121]);
});

test('neither a huge job nor one that hangs costs the next more than twenty seconds', async () => {
  const { clock, job, began } = threadRig();
  for (const seconds of [500, 1]) void job('huge', seconds);
  await clock.advance(MINUTE);
  for (const ended of [new Promise(() => undefined), undefined]) void job('hanging', 0, ended);
  await clock.advance(MINUTE);
  expect(began).toEqual({ huge: [0, 20], hanging: [60, 80] });
  expect(clock.timers()).toBe(0);
});

test('a job that fails tells its caller and frees the turn', async () => {
  const { job } = threadRig();
  const outcomes = await Promise.allSettled([
    job('kind', 0, Promise.reject(new Error('failed'))),
    job('kind', 0),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});

test('a caller who hangs up keeps the turn while it is worked for, and loses one that is to come', async () => {
  const turns = requestTurns(sharingTheThread(fakeClock()));
  const app = Fastify({ forceCloseConnections: true });
  onTestFinished(() => app.close());
  turns.register(app);
  await app.register(websocket);
  const [arrived, closed, begun] = [[], [], []];
  let finish;
  const held = new Promise((resolve) => (finish = resolve));
  app.addHook('onRequest', (request) => {
    arrived.push(request.url);
    request.socket.on('close', () => closed.push(request.url));
    return turns.awaitTurn(request, 'channel');
  });
  app.get('/:name', ({ url }) => (begun.push(url), held));
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });

  for (const path of ['/first', '/second']) {
    const caller = new AbortController();
    fetch(origin + path, { signal: caller.signal }).catch(() => undefined);
    await expect.poll(() => arrived).toContain(path);
    caller.abort();
    await expect.poll(() => closed).toContain(path);
  }
  const third = fetch(`${origin}/third`);
  await expect.poll(() => arrived).toContain('/third');
  expect(begun).toEqual(['/first']);
  finish('done');
  expect(await (await third).text()).toBe('done');
  expect(begun).toEqual(['/first', '/third']);
});

hostedTest('a flood on one route waits or is refused, and holds up nothing else', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const [greedy, modest] = [await rig.member('greedy'), await rig.member('modest')];
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  rig.simulator.traffic.fault = ({ query }) => (query.get('query') === 'slow' ? held : undefined);
  const search = (streamer, query: string) => streamer.api('GET', `/api/categories?query=${query}`);

  const flood = Array.from({ length: 102 }, () => search(greedy, 'slow'));
  expect(await Promise.race(flood)).toMatchObject({
    status: 429,
    body: { message: expect.stringContaining('are waiting') },
  });
  expect(await greedy.ranked()).toHaveLength(3);
  expect((await search(modest, 'Orbit')).body).toHaveLength(1);
  answer();
  expect((await Promise.all(flood)).filter(({ status }) => status === 200)).toHaveLength(101);
});
