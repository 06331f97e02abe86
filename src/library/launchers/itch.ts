import { join } from 'node:path';
import { z } from 'zod';
import { groupBy } from '../../core/base/lists.ts';
import { entriesOf, lenient, nonBlank } from '../formats/json.ts';
import { filesOfDatabase, readDatabase, type DatabaseFormat } from '../formats/sqlite.ts';
import { yearFirstTime } from '../formats/times.ts';
import { pathAlong } from '../machine/disk.ts';
import { flatpakHome, userConfig } from '../machine/machine.ts';
import { cachedWhileUnchanged } from '../reading/cache.ts';
import { ownedGame, withoutRepeats } from '../reading/owned-game.ts';
import type { Launcher } from './launcher.ts';

const page = z.object({ id: nonBlank, title: nonBlank, cover_url: lenient(z.string()) });

/** An installed copy of a game. */
const cave = z.object({
  id: lenient(nonBlank),
  game_id: nonBlank,
  seconds_run: lenient(z.number().nonnegative()),
  last_touched_at: lenient(z.string()),
});

export const itchDatabase: DatabaseFormat = {
  of: 'itch',
  table: 'caves',
  async read(rowsOf, path) {
    const caves = entriesOf(cave, await rowsOf('caves'), path);
    const copies = groupBy(caves.entries, ({ game_id }) => game_id);
    const bought = new Set((await rowsOf('download_keys')).map(({ game_id }) => String(game_id)));
    // The table has every page that the app has shown, and tools, books and assets beside games.
    const own = (await rowsOf('games')).filter(
      ({ id, classification }) =>
        classification === 'game' && (copies.has(String(id)) || bought.has(String(id))),
    );
    const pages = entriesOf(page, own, path);
    const games = pages.entries.flatMap(({ id, title, cover_url }) => {
      const game = { platform: 'itch', appId: id, name: title, imageUrl: cover_url };
      const installed = copies.get(id)?.map(({ id: caveId, seconds_run, last_touched_at }) =>
        ownedGame({
          ...game,
          installed: true,
          startsBy: caveId === undefined ? undefined : { launcher: 'itch', id: caveId },
          playtimeMinutes: seconds_run === undefined ? null : Math.round(seconds_run / 60),
          lastPlayed: yearFirstTime(last_touched_at),
        }),
      );
      return installed ?? ownedGame({ ...game, installed: false });
    });
    return { games: withoutRepeats(games), warnings: [...caves.warnings, ...pages.warnings] };
  },
};

export const itch: Launcher = {
  id: 'itch',
  name: 'itch',
  usualPlaces: (machine) => [
    join(userConfig(machine), 'itch'),
    join(flatpakHome(machine, 'io.itch.itch'), 'config', 'itch'),
  ],
  locate: (path) => pathAlong(path, 'config/itch/db/butler.db'),
  read: (path, { cacheDir }) =>
    cachedWhileUnchanged(cacheDir, itch.id, filesOfDatabase(path), () =>
      readDatabase(path, [itchDatabase]),
    ),
};
