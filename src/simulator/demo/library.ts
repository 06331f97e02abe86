import type { SimCategory } from '../catalogue.ts';
import { noise } from '../noise.ts';

const DAY = 24 * 60 * 60 * 1000;
/** Far above Steam's real ids, so that Play starts nobody's game. */
const FIRST_APP_ID = 9_900_000;

function rowOf({ id, name }: SimCategory, index: number, now: number): string {
  // Some come from a plain list, which knows nothing but titles.
  if (noise('listed', id) < 0.15) return `${name},,,,,`;
  const hours = Math.floor(120 * noise('hours', id) ** 3);
  const last = new Date(now - (1 + 400 * noise('last', id) ** 2) * DAY).toISOString();
  const installed = noise('installed', id) < 0.6;
  return [name, 'Steam', FIRST_APP_ID + 10 * index, hours, hours > 0 ? last : '', installed].join();
}

/** The invented games as a launcher's CSV export. */
export const demoLibrary = (games: readonly SimCategory[], now: number): string =>
  [
    'Title,Store,Game ID,Hours,Last played,Installed',
    ...games.map((game, index) => rowOf(game, index, now)),
  ].join('\n');
