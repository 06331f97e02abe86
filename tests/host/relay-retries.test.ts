import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { commandRig } from '../support/command.ts';

const refusal = (status) => (response) =>
  response.writeHead(status).end('{"message":"Not now.","remedy":"Wait."}');
const page = (status) => (response) => response.writeHead(status).end('<h1>No</h1>');

/** A relay whose socket stays open, and whose first list meets `fail`. */
async function relayThatMeets(fail) {
  let lists = 0;
  const server = createServer((request, response) => {
    if (request.url === '/relay/pair') return response.end('{"code":"AAAA-BBBB","token":"t"}');
    request.resume().on('end', () => (lists++ === 0 ? fail(response) : response.end()));
  }).listen(0, '127.0.0.1');
  const sockets = new WebSocketServer({ server });
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of sockets.clients) socket.terminate();
    server.close().closeAllConnections();
  });
  return (await commandRig()).start(['relay', `http://127.0.0.1:${server.address().port}`]);
}

test.each([
  ["a proxy's 502", page(502), /error 502\.\s+If this goes on/],
  ["the server's 500", refusal(500), /Not now/],
  ['a 429', refusal(429), /Not now/],
  ['a cut connection', (response) => response.destroy(), /could not be reached/],
])('after %s, a relay sends its games again unasked', async (_, fail, warning) => {
  const relay = await relayThatMeets(fail);
  await relay.shows(/Sent \d+ games?/);
  expect(relay.output.stderr).toMatch(warning);
});
