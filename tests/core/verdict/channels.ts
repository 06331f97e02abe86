// Invented channels whose truth is known, for the verdict's tests and its benchmark.
import { DAY, HOUR, MINUTE } from '../../../src/core/base/clock.ts';
import { sum } from '../../../src/core/base/lists.ts';
import type { RecordedStream, StreamPart } from '../../../src/core/my-streams/recorded-stream.ts';
import { verdictsOn } from '../../../src/core/verdict/verdicts.ts';

export type Random = () => number;

/** Mulberry32. */
export function seeded(seed: number): Random {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

const normal = (random: Random) =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

function poisson(random: Random, mean: number): number {
  if (mean > 30) return Math.max(Math.round(mean + Math.sqrt(mean) * normal(random)), 0);
  let count = 0;
  for (let left = random(); left > Math.exp(-mean); left *= random()) count++;
  return count;
}

const GAMES = ['A', 'B', 'C', 'D', 'E'];
const FIRST_MONDAY = Date.UTC(2025, 0, 6, 19);
const SAMPLE_EVERY = 15 * MINUTE;

/** The audience's multiple, from the first stream (0) to the last (1). */
const GROWTH = {
  none: () => () => 1,
  linear: () => (done) => 1 + 2 * done,
  exponential: () => (done) => 10 ** done,
  levelling: () => (done) => 1 + 4 * (1 - Math.exp(-5 * done)),
  sudden: () => (done) => 1 + 4 * done ** 6,
  shrinking: () => (done) => 3 - 2.25 * done,
  steps(random) {
    const steps = [random(), random()];
    return (done) => 1.8 ** steps.filter((step) => done >= step).length;
  },
} satisfies Record<string, (random: Random) => (done: number) => number>;

function shuffled<T>(random: Random, items: T[]): T[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

const inTurns = (count: number, length: number, games: string[]) =>
  Array.from({ length: count }, (_, index) => games[Math.floor(index / length) % games.length]!);

/** The game of each showing. Of 40, each game has eight, but for `uneven`, where only A has. */
const ORDERS = {
  rotation: (random, count) => inTurns(count, 1, shuffled(random, GAMES)),
  random: (random, count) => shuffled(random, inTurns(count, 1, GAMES)),
  spells: (random, count) => inTurns(count, 4, shuffled(random, GAMES)),
  blocks: (random, count) => inTurns(count, count / GAMES.length, shuffled(random, GAMES)),
  uneven: (random, count) =>
    shuffled(random, [...inTurns(8, 1, ['A']), ...inTurns(count - 8, 1, [...'BBBBBBBBBBCCCDDE'])]),
} satisfies Record<string, (random: Random, count: number) => string[]>;

export const USUAL_CHANNEL = {
  streams: 40,
  /** At the first stream. */
  audience: 4,
  growth: 'linear' as keyof typeof GROWTH,
  order: 'random' as keyof typeof ORDERS,
  /** Of one stream against the next, in logarithms. */
  spread: 0.25,
  /** For each game of a stream. */
  samples: 12,
  gamesAStream: 1,
  /** The share of streams that have one. It brings 2 to 10 times the audience, and 5 at least. */
  raids: 0.1,
  raid: 'fading' as 'fading' | 'staying' | 'whole stream',
  weekdays: [0, 2, 4, 5],
  /** The audience's multiple on Saturday and Sunday. */
  weekend: 1,
  /** The spread of a mood that lasts some weeks. */
  goodWeeks: 0,
  /** The audience's multiple after a stream's first game. */
  laterGames: 1,
};
export type ChannelKind = typeof USUAL_CHANNEL;

/** `viewers` are those of samples 15 minutes apart. */
export function partOf(
  categoryId: string,
  viewers: number[],
  pick: StreamPart['pick'] = null,
): StreamPart {
  return {
    categoryId,
    name: categoryId,
    samples: viewers.map((count, index) => ({
      at: index * SAMPLE_EVERY,
      viewers: count,
      covers: SAMPLE_EVERY,
    })),
    pick,
    minutes: (viewers.length * SAMPLE_EVERY) / MINUTE,
    avgViewers: sum(viewers) / viewers.length,
    peakViewers: Math.max(...viewers),
    chatters: null,
    followers: null,
  };
}

/** `effects` multiplies the audience of the games that it names. */
export function inventStreams(
  random: Random,
  kind: ChannelKind,
  effects: Record<string, number> = {},
): RecordedStream[] {
  const { streams, weekdays, gamesAStream, samples } = kind;
  const growth = GROWTH[kind.growth](random);
  const order = ORDERS[kind.order](random, streams * gamesAStream);
  let mood = normal(random);
  return Array.from({ length: streams }, (_, index) => {
    const weekday = weekdays[index % weekdays.length]!;
    const day = 7 * Math.floor(index / weekdays.length) + weekday;
    mood = 0.85 * mood + Math.sqrt(1 - 0.85 ** 2) * normal(random);
    const audience =
      kind.audience *
      growth(index / (streams - 1)) *
      (weekday >= 5 ? kind.weekend : 1) *
      Math.exp(kind.spread * normal(random) + kind.goodWeeks * mood);
    const raiders = random() < kind.raids ? Math.max(audience * (2 + 8 * random()), 5) : 0;
    const raidAt = kind.raid === 'whole stream' ? 0 : Math.floor(random() * samples * gamesAStream);
    const raidersAt = (sample: number) =>
      sample < raidAt ? 0 : raiders * (kind.raid === 'fading' ? 0.7 : 1) ** (sample - raidAt);
    const startedAt = FIRST_MONDAY + day * DAY + Math.round(random() * HOUR);
    return {
      startedAt,
      endedAt: startedAt + samples * gamesAStream * SAMPLE_EVERY,
      parts: order.slice(index * gamesAStream, (index + 1) * gamesAStream).map((game, place) =>
        partOf(
          game,
          Array.from({ length: samples }, (_, sample) =>
            poisson(
              random,
              audience * (effects[game] ?? 1) * (place > 0 ? kind.laterGames : 1) +
                raidersAt(place * samples + sample),
            ),
          ),
        ),
      ),
    };
  });
}

/** The games that are called better or worse, such as "A better". */
export const called = async (streams: RecordedStream[]) =>
  (await verdictsOn(streams)).games
    .filter(({ verdict }) => verdict === 'better' || verdict === 'worse')
    .map(({ categoryId, verdict }) => `${categoryId} ${verdict}`);

/** The share of seeded channels of a kind for which something holds. */
export async function shareOf(
  runs: number,
  kind: Partial<ChannelKind>,
  effects: Record<string, number>,
  holds: (streams: RecordedStream[]) => Promise<boolean>,
  seed = 1,
): Promise<number> {
  const random = seeded(seed);
  let held = 0;
  for (let run = 0; run < runs; run++) {
    if (await holds(inventStreams(random, { ...USUAL_CHANNEL, ...kind }, effects))) held++;
  }
  return held / runs;
}

export const anyCalled = async (streams: RecordedStream[]) => (await called(streams)).length > 0;
export const foundA = async (streams: RecordedStream[]) =>
  (await called(streams)).includes('A better');
