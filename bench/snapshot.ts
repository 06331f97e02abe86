// Serves a recorded snapshot with repeats and short pages, and checks every figure of
// `bestgame scan` against the rules of docs/scoring.md, worked out here a second time.
import assert from 'node:assert/strict';
import { installProduct, recordedScene, simulate } from './product.ts';

function expectedScore(counts: number[]): number {
  const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const ascending = counts.toSorted((a, b) => a - b);
  const [n, v] = [counts.length, total(counts)];
  const share = v === 0 ? 0 : ascending[n - 1] / v;
  let whales = 0;
  if (n >= 5) whales = Math.max(1, Math.floor(n / 10));
  else if (n >= 2 && ascending[n - 1] >= 25 && share >= 0.7) whales = 1;
  const mean = total(ascending.slice(0, n - whales)) / (n - whales);
  const median = n % 2 ? ascending[(n - 1) / 2] : (ascending[n / 2 - 1] + ascending[n / 2]) / 2;
  return (
    0.45 * (12 / Math.max(n, 12)) +
    0.35 * Math.min((mean + median) / 2 / 5, 1) +
    0.1 * Math.min(v / Math.max(2 * n, 10), 1) +
    0.1 * (1 - Math.max(0, (share - 0.5) / 0.5))
  );
}

const scene = await recordedScene();
const { streams } = scene;
const { simulator, titles } = await simulate(scene);
Object.assign(simulator.world.paging, { repeats: 5, shortEvery: 2 });
const product = await installProduct(simulator, titles);

for (const scan of ['first', 'repeat']) {
  const { games } = await product.json('scan');
  assert.deepEqual(games.map(({ name }) => name).sort(), titles.toSorted());
  for (const game of games) {
    const counts = streams.filter((s) => s.categoryId === game.categoryId).map((s) => s.viewers);
    assert.equal(game.streams, counts.length, game.name);
    assert.equal(
      game.viewers,
      counts.reduce((a, b) => a + b),
      game.name,
    );
    assert.ok(Math.abs(game.score - expectedScore(counts)) < 1e-12, game.name);
  }
  console.log(`${scan} scan: viewers, streams and score are exact for ${games.length} categories`);
}
await simulator.close();
