// How often the verdict calls a game that does not differ, and finds one that doubles the audience.
import type { RecordedStream } from '../src/core/my-streams/recorded-stream.ts';
import {
  anyCalled,
  called,
  foundA,
  shareOf,
  type ChannelKind,
} from '../tests/core/verdict/channels.ts';

const RUNS = 1000;
/** Long histories take far longer to judge. */
const LONG_RUNS = 200;
/** Not the tests' seed. */
const SEED = 2026;

const COUSINS: Record<string, Partial<ChannelKind>> = {
  'The usual channel': {},
  'No growth': { growth: 'none' },
  'Tenfold, exponential growth': { growth: 'exponential' },
  'Growth in two steps': { growth: 'steps' },
  'Shrinking to a quarter': { growth: 'shrinking' },
  'Games in rotation': { order: 'rotation' },
  'Games in spells of four streams': { order: 'spells' },
  'One block for each game': { order: 'blocks' },
  'Blocks, growth in steps': { order: 'blocks', growth: 'steps' },
  'Blocks, growth that levels off': { order: 'blocks', growth: 'levelling' },
  'Spells, exponential growth': { order: 'spells', growth: 'exponential' },
  'Spells, growth that levels off': { order: 'spells', growth: 'levelling' },
  'Spells, sudden late growth': { order: 'spells', growth: 'sudden' },
  'Spells, growth in steps': { order: 'spells', growth: 'steps' },
  'Spells, steps, 200 viewers, spread 0.1': {
    order: 'spells',
    growth: 'steps',
    audience: 200,
    spread: 0.1,
  },
  'Spells, runs of good weeks': { order: 'spells', goodWeeks: 0.3 },
  'Runs of good weeks': { goodWeeks: 0.3 },
  '0.5 to 1.5 viewers': { audience: 0.5 },
  '1 to 3 viewers': { audience: 1 },
  '200 to 600 viewers': { audience: 200 },
  'Spread 0.4': { spread: 0.4 },
  'Spread 0.5': { spread: 0.5 },
  'Raids that stay': { raid: 'staying' },
  'Raids that lift a whole stream': { raid: 'whole stream' },
  'The same in every fourth stream': { raid: 'whole stream', raids: 0.25 },
  'Weekends 50% better': { weekend: 1.5 },
  'A weekday for each game, Saturday 30% better': {
    order: 'rotation',
    weekdays: [0, 1, 2, 3, 5],
    weekend: 1.3,
  },
  'Three samples a stream': { samples: 3 },
  'Three samples, 1 to 3 viewers': { samples: 3, audience: 1 },
  'Two games a stream, the second 30% better': {
    streams: 20,
    gamesAStream: 2,
    samples: 6,
    laterGames: 1.3,
  },
  'Uneven counts': { order: 'uneven' },
  '10 streams': { streams: 10 },
  '25 streams': { streams: 25 },
  '100 streams': { streams: 100 },
  '200 streams, eight of the game': { streams: 200, order: 'uneven' },
};

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`.padStart(7);

console.log('Any game called, of five alike; a game that doubles the audience found; the channel');
for (const [name, kind] of Object.entries(COUSINS)) {
  const runs = (kind.streams ?? 0) >= 100 ? LONG_RUNS : RUNS;
  const alarms = await shareOf(runs, kind, {}, anyCalled, SEED);
  console.log(percent(alarms), percent(await shareOf(runs, kind, { A: 2 }, foundA, SEED)), name);
}

async function everCalled(streams: RecordedStream[]): Promise<boolean> {
  for (const last of streams.keys()) if (await anyCalled(streams.slice(0, last + 1))) return true;
  return false;
}
const ever = await shareOf(RUNS, {}, {}, everCalled, SEED);
console.log(percent(ever), ' '.repeat(7), 'The usual channel, looked at after every stream');

const beside = await shareOf(RUNS, {}, { A: 2, B: 2 }, foundA, SEED);
console.log(
  ' '.repeat(7),
  percent(beside),
  'The usual channel, where a second game doubles it too',
);
const isOtherCalled = async (streams) => (await called(streams)).some((one) => one !== 'A better');
const other = await shareOf(RUNS, { order: 'blocks' }, { A: 2 }, isOtherCalled, SEED);
console.log(percent(other), ' '.repeat(7), 'Blocks, another game called beside the doubling one');
