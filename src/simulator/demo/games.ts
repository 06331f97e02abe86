import type { SimCategory } from '../catalogue.ts';
import { noise } from '../noise.ts';

export interface DemoGame extends SimCategory {
  /** At its busiest time of day. Below 1, the chance of having a stream at all. */
  streams: number;
  typicalViewers: number;
  /** UTC. */
  peakHour: number;
}

const FIRST_WORDS =
  'Ember Hollow Starlit Rusted Velvet Sunken Paper Crimson Clockwork Mossy Neon Winter';
const SECOND_WORDS =
  'Harbor Orchard Citadel Drifters Lantern Outpost Tactics Railway Kitchen Depths Rally';
const ENDINGS = ['', '', '', '', ' II', ' 3', ': The Long Night', ': Tides of Glass', ' Online'];

/** The kinds of category that a real library holds: how many, their streams, a stream's viewers. */
const KINDS = [
  { count: 5, streams: [150, 600], viewers: [1, 3] },
  { count: 12, streams: [20, 70], viewers: [1.5, 5] },
  { count: 19, streams: [4, 24], viewers: [1, 4.5] },
  { count: 8, streams: [0.2, 0.5], viewers: [25, 60] },
  { count: 4, streams: [0, 0], viewers: [0, 0] },
] as const;

function inventName(index: number): string {
  const pick = (words: string[], place: number): string => words[place % words.length] ?? '';
  const ending = pick(ENDINGS, Math.floor(noise('ending', index) * ENDINGS.length));
  // The lists' lengths share no factor, so no pair comes twice.
  return `${pick(FIRST_WORDS.split(' '), index * 5)} ${pick(SECOND_WORDS.split(' '), index * 3)}${ending}`;
}

/** The same invented games each time. */
export const demoGames = (): DemoGame[] =>
  KINDS.flatMap((kind) => Array.from({ length: kind.count }, () => kind)).map((kind, index) => {
    const within = ([low, high]: readonly [number, number], what: string): number =>
      low + (high - low) * noise(what, index);
    return {
      id: String(500 + index),
      name: inventName(index),
      streams: within(kind.streams, 'streams'),
      typicalViewers: within(kind.viewers, 'viewers'),
      peakHour: within([0, 24], 'peak'),
    };
  });
