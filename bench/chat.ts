// Command to reply amid 1,000 chat messages a second, while one scan follows another.
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { atRate, compare, percentile, timeReplies } from './measuring.ts';
import {
  installProduct,
  recordedScene,
  simulate,
  startProcess,
  STREAMER,
  until,
} from './product.ts';

const SECONDS = Number(process.env.SECONDS_EACH ?? 100);
const WARM_UP_SECONDS = 5;
/** Twitch allows the streamer's account no more. */
const COMMANDS_A_SECOND = 2.8;

const scene = await recordedScene();

async function measure(start) {
  const { simulator, titles } = await simulate(scene);
  simulator.traffic.fault = ({ path }) => (path === '/mock/streams' ? setTimeout(100) : undefined);
  const bot = await start(simulator, await installProduct(simulator, titles));

  async function chatFor(seconds: number) {
    const { ask, delays } = timeReplies(simulator.chat);
    const commands = Math.floor(seconds * COMMANDS_A_SECOND);
    await Promise.all([
      atRate(1000, seconds * 1000, (index) =>
        simulator.chat.say(STREAMER, `viewer${index % 5000}`, `chatting along ${index}`),
      ),
      atRate(COMMANDS_A_SECOND, commands, () => ask(STREAMER)),
    ]);
    await until(() => delays.length === commands, 30);
    return delays;
  }
  await chatFor(WARM_UP_SECONDS);
  const delays = await chatFor(SECONDS);
  await bot.stop();
  await simulator.close();
  return delays;
}

const ours = await measure(async (_, product) => {
  await product.run('scan');
  return product.start({ COLLECTION_INTERVAL: '1' });
});
const peer = await measure(async (simulator, { env }) => {
  const [{ client, accessToken, user }] = simulator.tokens.outstanding();
  const bot = startProcess(
    [fileURLToPath(new URL('peers/echo-bot.js', import.meta.url)), client.id, accessToken, user.id],
    { env },
  );
  await bot.shows(/Listening/);
  return bot;
});
console.log(
  `${ours.length} commands each. Medians: ${percentile(ours, 0.5).toFixed(1)} ms, echo bot ${percentile(peer, 0.5).toFixed(1)} ms`,
);
compare(
  'Command to reply, p99',
  'ms',
  percentile(ours, 0.99),
  'a bare echo bot',
  percentile(peer, 0.99),
  1.5,
);
