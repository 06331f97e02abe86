import { join } from 'node:path';
import { z } from 'zod';
import { entriesOf, lenient, nonBlank } from '../formats/json.ts';
import { readDatabase, type DatabaseFormat } from '../formats/sqlite.ts';
import { pathAlong } from '../machine/disk.ts';
import { flatpakHome } from '../machine/machine.ts';
import { hiddenBecause, ownedGame, withoutRepeats } from '../reading/owned-game.ts';
import type { Launcher } from './launcher.ts';
import { isProgram } from './programs.ts';
import { isGame } from './steam/app-kinds.ts';
import { steamTime } from './steam/steam-time.ts';

/** A game that came from a store's service is that store's, under the store's own id. */
const PLATFORM_OF_SERVICE: ReadonlyMap<string, string> = new Map([
  ['amazon', 'amazon'],
  ['battlenet', 'battlenet'],
  ['ea_app', 'origin'],
  ['egs', 'epic'],
  ['gog', 'gog'],
  ['humblebundle', 'humble'],
  ['itchio', 'itch'],
  ['origin', 'origin'],
  ['steam', 'steam'],
  ['steamwindows', 'steam'],
  ['ubisoft', 'uplay'],
]);

const row = z.object({
  id: z.unknown().optional(),
  name: nonBlank,
  service: lenient(nonBlank),
  service_id: lenient(nonBlank),
  installed: lenient(z.number()),
  /** In hours. */
  playtime: lenient(z.number().nonnegative()),
  lastplayed: lenient(z.number()),
  /** Older versions had this in place of the category. */
  hidden: lenient(z.number()),
});

export const lutrisDatabase: DatabaseFormat = {
  of: 'Lutris',
  table: 'games',
  column: 'lastplayed',
  async read(rowsOf, path) {
    const category = (await rowsOf('categories')).find(({ name }) => name === '.hidden');
    const hidden = new Set(
      (await rowsOf('games_categories'))
        .filter(({ category_id }) => category_id === category?.id)
        .map(({ game_id }) => game_id),
    );
    const { entries, warnings } = entriesOf(row, await rowsOf('games'), path);
    const games = entries
      .filter(({ name }) => !isProgram(name))
      .map((entry) => {
        const platform = PLATFORM_OF_SERVICE.get(entry.service ?? '');
        return ownedGame({
          ...(platform ? { platform, appId: entry.service_id } : { platform: 'lutris' }),
          name: entry.name,
          playtimeMinutes: entry.playtime === undefined ? null : Math.round(entry.playtime * 60),
          lastPlayed: steamTime(entry.lastplayed),
          installed: entry.installed === 1,
          startsBy:
            entry.installed === 1 && platform !== 'steam'
              ? { launcher: 'lutris', id: String(entry.id) }
              : undefined,
          startsHidden: hiddenBecause({ hidden: entry.hidden === 1 || hidden.has(entry.id) }),
        });
      })
      .filter(({ platform, appId }) => platform !== 'steam' || isGame(appId));
    return { games: withoutRepeats(games), warnings };
  },
};

export const lutris: Launcher = {
  id: 'lutris',
  name: 'Lutris',
  usualPlaces: (machine) => [
    join(machine.env.XDG_DATA_HOME ?? join(machine.home, '.local', 'share'), 'lutris'),
    join(flatpakHome(machine, 'net.lutris.Lutris'), 'data', 'lutris'),
  ],
  locate: (path) => pathAlong(path, 'data/lutris/pga.db'),
  read: (path) => readDatabase(path, [lutrisDatabase]),
};
