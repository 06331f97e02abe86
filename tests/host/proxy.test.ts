import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { hostedRig } from './hosted-rig.ts';
import { logOf, pairedRelay, restart } from './operating.ts';

const servers = serversOfThisFile();
const timesIn = (text: string, part: string) => text.split(part).length - 1;

/** As nginx is by default, it passes no upgrade on. `answers` are the statuses of sockets so far. */
async function plainProxy(origin: string) {
  const state = { answers: [], failsWith: null };
  const proxy = createServer((incoming, outgoing) => {
    if (incoming.headers.upgrade) {
      outgoing.on('finish', () => state.answers.push(outgoing.statusCode));
    }
    if (state.failsWith) return outgoing.writeHead(state.failsWith).end('<h1>Bad Gateway</h1>');
    const headers = { ...incoming.headers, connection: 'close' };
    delete headers.upgrade;
    const onward = request(origin + incoming.url, { method: incoming.method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  return Object.assign(state, { origin: `http://127.0.0.1:${proxy.address().port}` });
}

hostedTest('the operator and a relay are told once of a proxy that passes no sockets', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const streamer = await rig.signIn('first_streamer');
  await streamer.dashboardOn(rig.hosts[0]);
  const proxy = await plainProxy(rig.hosts[0].origin);
  const relay = rig.start(['relay', proxy.origin]);
  const [, code] = await relay.shows(/the code (\S+)/);
  await expect.poll(() => proxy.answers).toContain(425);
  expect(logOf(rig)()).not.toContain('WebSockets');

  await streamer.api('POST', '/api/relay/pair', { code });
  await expect
    .poll(() => proxy.answers.filter((status) => status === 426).length)
    .toBeGreaterThan(1);
  proxy.failsWith = 502;
  await relay.shows(/could not be reached \(error 502\)/);

  const said = relay.output.stdout + relay.output.stderr;
  expect(timesIn(said, 'does not pass WebSockets')).toBe(1);
  expect(timesIn(said, 'keeps trying')).toBe(2);
  expect(timesIn(logOf(rig)(), 'pass the headers Upgrade and Connection')).toBe(1);
});

hostedTest('a relay says that its server is away, and sends again when it is back', async () => {
  const rig = await hostedRig(await servers(), { instances: 1 });
  const relay = await pairedRelay(rig, await rig.signIn('first_streamer'));

  rig.hosts[0].child.kill('SIGKILL');
  await relay.shows(/could not be reached \(ECONNREFUSED\).* keeps trying/);
  await restart(rig);
  await expect.poll(() => timesIn(relay.output.stdout, 'Sent 3 games')).toBe(2);
});
