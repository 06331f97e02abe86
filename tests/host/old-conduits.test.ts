import { expect } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig, secret } from './hosted-rig.ts';
import { chatOf, logOf, readinessOf, restart } from './operating.ts';

const servers = serversOfThisFile();

async function startAfresh(rig) {
  await restart(rig, await (await servers()).freshDatabases());
  await rig.signInBot();
  return rig.signIn('first_streamer');
}

/** Another server of the same application, with the same subscriptions. */
function addBusyCopy(rig, id: string) {
  const transport = { method: 'websocket', session_id: id };
  const copy = {
    ...structuredClone(rig.conduit()),
    id,
    shards: [{ status: 'enabled', transport }],
  };
  for (const subscription of copy.subscriptions) subscription.id += id;
  rig.simulator.eventSub.conduits.all.set(id, copy);
  return copy;
}

hostedTest('a fourth start on an empty database makes room, and says so', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const { all } = rig.simulator.eventSub.conduits;
  let streamer = await rig.member('first_streamer');
  const first = rig.conduit().id;
  for (const conduits of [2, 3, 3]) {
    streamer = await startAfresh(rig);
    await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
    expect(all.size).toBe(conduits);
    expect(logOf(rig)()).toMatch(/\d other conduit.*bestgame conduits/);
  }
  expect(logOf(rig)()).toContain(`Deleted the conduit ${first}`);
  await streamer.ask('!bestgame');

  const states = async () => (await rig.json(['conduits'], rig.env)).map(({ state }) => state);
  expect(await states()).toEqual(['idle', 'idle', 'this server']);
  await rig.run(['conduits', 'delete'], rig.env);
  expect(await states()).toEqual(['this server']);
});

hostedTest('conduits that others use are left alone, until the operator insists', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  await expect
    .poll(chatOf(await rig.signIn('first_streamer')))
    .toMatchObject({ state: 'connected' });
  for (const id of ['one', 'two', 'three']) addBusyCopy(rig, id);
  const streamer = await startAfresh(rig);
  const remedy = expect.stringContaining('bestgame conduits');
  await expect.poll(chatOf(streamer)).toMatchObject({ problem: remedy });
  await expect.poll(readinessOf(rig)).toMatchObject({ chat: remedy });

  const run = (...args: string[]) => rig.run(['conduits', ...args], rig.env);
  for (const [args, refusal] of [
    [['delete', 'one'], '--force'],
    [['adopt', 'one'], '--force'],
    [['delete', 'one', 'nothing', '--force'], 'no conduit "nothing"'],
    [['delete', rig.conduit().id, '--force'], 'own conduit'],
  ] as const) {
    expect(await run(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(refusal) });
  }
  expect(await run('delete', 'one', '--force')).toMatchObject({ stdout: 'Deleted one.\n' });
  await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
  await expect.poll(readinessOf(rig)).toMatchObject({ chat: 'ok' });

  await streamer.api('DELETE', '/api/channel');
  expect(rig.simulator.eventSub.conduits.all.get('two').subscriptions).toHaveLength(4);
});

hostedTest('a running server moves to the conduit that its operator adopts', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  await rig.member('first_streamer');
  const old = rig.conduit().id;
  // Trouble with the old conduit must not hold up the new one.
  rig.simulator.traffic.fault = ({ query }) => (query.get('conduit_id') === old ? 500 : undefined);
  const streamer = await startAfresh(rig);
  await expect.poll(chatOf(streamer)).toMatchObject({ state: 'connected' });
  rig.simulator.traffic.fault = () => undefined;

  expect(await rig.run(['conduits', 'adopt', old], rig.env)).toMatchObject({ code: 0 });
  await rig.listensTo(streamer);
  await streamer.ask('!bestgame');
  expect([...rig.simulator.eventSub.conduits.all.keys()]).toEqual([old]);
});

hostedTest("by webhook, an earlier database's conduit does not double the events", async () => {
  const env = { CONDUIT_TRANSPORT: 'webhook', WEBHOOK_SECRET: secret() };
  const rig = await hostedRig(await servers(), { instances: 1, env });
  await rig.member('first_streamer');
  await expect.poll(chatOf(await startAfresh(rig))).toMatchObject({ state: 'connected' });
  expect(rig.simulator.eventSub.conduits.all.size).toBe(1);
});
