import { noise } from '../noise.ts';
import type { SimStream } from '../world.ts';
import type { DemoGame } from './games.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const LANGUAGES = ['en', 'en', 'en', 'de', 'es', 'fr'];

/** Wanders smoothly between 0 and 1, taking a new direction in each period. */
function drift(seed: string, time: number, period: number): number {
  const step = Math.floor(time / period);
  const progress = time / period - step;
  return noise(seed, step) * (1 - progress) + noise(seed, step + 1) * progress;
}

function streamCount(game: DemoGame, time: number): number {
  if (game.streams < 1) return noise(game.id, Math.floor(time / (2 * HOUR))) < game.streams ? 2 : 0;
  const timeOfDay = 0.7 + 0.3 * Math.cos(((time / HOUR - game.peakHour) / 24) * 2 * Math.PI);
  return Math.round(game.streams * timeOfDay * (0.8 + 0.4 * drift(game.id, time, 3 * MINUTE)));
}

/** A game's streams at any time, so that generated history and the live demo agree. */
export function streamsAt(game: DemoGame, time: number): SimStream[] {
  const count = streamCount(game, time);
  const mood = 0.6 + 0.8 * drift(`mood${game.id}`, time, MINUTE);
  return Array.from({ length: count }, (_, place) => ({
    userId: String(Number(game.id) * 10_000 + place),
    categoryId: game.id,
    // As on Twitch, a few streams have most of the viewers.
    viewers: Math.round(game.typicalViewers * mood * 0.55 * (count / (place + 0.5)) ** 0.8),
    language: LANGUAGES[place % LANGUAGES.length] ?? 'en',
  }));
}
