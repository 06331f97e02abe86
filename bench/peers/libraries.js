// Loads the libraries that the running bot loads, uses none of them, and waits.
import { readFileSync } from 'node:fs';

const NOT_LOADED_BY_THE_BOT = ['pg', 'ioredis', '@fastify/cookie', 'open', 'openapi-types'];
const { dependencies } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

for (const name of Object.keys(dependencies)) {
  if (!NOT_LOADED_BY_THE_BOT.includes(name)) await import(name);
}
console.log('Loaded');
setInterval(() => undefined, 2 ** 30);
