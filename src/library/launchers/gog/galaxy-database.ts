import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { inSlices } from '../../../core/base/in-slices.ts';
import { messageOf } from '../../../core/base/problem.ts';
import type { OwnedGame } from '../../../core/library/owned-game.ts';
import { FormatError } from '../../formats/format-error.ts';
import { entriesOf, lenient, nonBlank } from '../../formats/json.ts';
import type { DatabaseFormat } from '../../formats/sqlite.ts';
import { yearFirstTime } from '../../formats/times.ts';
import { hasAdultTheme, hiddenBecause, ownedGame } from '../../reading/owned-game.ts';

/** One fact for each release key. Undefined when this version of Galaxy lacks a table for it. */
type Condition = Map<unknown, unknown> | undefined;
type Ask = (sql: string) => Promise<Condition>;

const release = z.object({
  /** Such as `gog_1207658901` or `psn_CUSA01433_00`. */
  key: z.string().regex(/^[^_]+_./),
  title: nonBlank,
  cover: lenient(z.string()),
  themes: lenient(z.string()),
  minutes: lenient(z.number().nonnegative()),
  lastPlayed: lenient(z.string()),
  hidden: z.boolean(),
  installed: z.boolean().optional(),
});

export const galaxyDatabase: DatabaseFormat = {
  of: 'GOG Galaxy',
  table: 'GamePieces',
  async read(_, path, database) {
    const { entries, warnings } = entriesOf(release, await readReleases(askerOf(database)), path);
    return { games: await inSlices(entries, toGame), warnings };
  },
};

function toGame({ key, title, ...known }: z.infer<typeof release>): OwnedGame {
  const store = key.slice(0, key.indexOf('_'));
  return ownedGame({
    // A game that the streamer added by hand is "generic".
    platform: store === 'generic' ? 'list' : store.toLowerCase(),
    appId: key.slice(store.length + 1),
    name: title,
    playtimeMinutes: known.minutes,
    lastPlayed: yearFirstTime(known.lastPlayed),
    installed: known.installed,
    imageUrl: known.cover,
    startsHidden: hiddenBecause({
      hidden: known.hidden,
      adult: hasAdultTheme(known.themes),
    }),
  });
}

/** Tables come and go between Galaxy's versions, so a missing one is no error. */
const askerOf =
  (database: Database): Ask =>
  async (sql) => {
    try {
      const rows = database.prepare<[], [unknown, unknown]>(sql).raw().iterate();
      return new Map(await inSlices(rows, (row) => [row]));
    } catch (error) {
      if (messageOf(error).startsWith('no such table')) return undefined;
      throw error;
    }
  };

async function readReleases(ask: Ask): Promise<unknown[]> {
  const owned = await ownedReleases(ask);
  const storeTitles = await ask(pieces('originalTitle', 'title'));
  if (!owned || !storeTitles) {
    throw new FormatError(
      "it is a database, but not GOG Galaxy's",
      'Use the file galaxy-2.0.db from the storage folder of GOG Galaxy.',
    );
  }
  const editedTitles = await ask(pieces('title', 'title'));
  const covers = await ask(pieces('originalImages', 'verticalCover'));
  const themes = await ask(pieces('originalMeta', 'themes'));
  const notGames = await ask(
    'SELECT releaseKey FROM ReleaseProperties WHERE isDlc = 1 OR isVisibleInLibrary = 0',
  );
  const hidden = await ask('SELECT releaseKey FROM UserReleaseProperties WHERE isHidden = 1');
  const minutes = await ask('SELECT releaseKey, max(minutesInGame) FROM GameTimes GROUP BY 1');
  const lastPlayed = await ask(
    'SELECT gameReleaseKey, max(lastPlayedDate) FROM LastPlayedDates GROUP BY 1',
  );
  const installedFromGog = await ask("SELECT 'gog_' || productId FROM InstalledBaseProducts");
  const installedElsewhere = await ask(`
    SELECT p.name || '_' || e.productId
    FROM InstalledExternalProducts e JOIN Platforms p ON p.id = e.platformId`);

  return [...owned.keys()]
    .filter((key) => !notGames?.has(key))
    .map((key) => ({
      key,
      title: storeTitles.get(key) ?? editedTitles?.get(key),
      cover: covers?.get(key),
      themes: themes?.get(key),
      minutes: minutes?.get(key),
      lastPlayed: lastPlayed?.get(key),
      hidden: hidden?.has(key) ?? false,
      installed: (String(key).startsWith('gog_') ? installedFromGog : installedElsewhere)?.has(key),
    }));
}

/** `LibraryReleases` also keeps shared and removed games; newer versions say which those are. */
const ownedReleases = async (ask: Ask): Promise<Condition> =>
  (await ask(`
    SELECT r.releaseKey FROM LibraryReleases r LEFT JOIN LicensedReleases l ON l.libraryId = r.id
    WHERE l.isOwned IS NOT 0`)) ??
  (await ask(`
    SELECT releaseKey FROM LibraryReleases
    WHERE releaseKey IN (SELECT gameReleaseKey FROM ProductPurchaseDates)`)) ??
  (await ask('SELECT releaseKey FROM LibraryReleases'));

/** The ids of piece types differ from one database to the next; only their names are fixed. */
const pieces = (type: string, field: string): string => `
  SELECT releaseKey, json_extract(value, '$.${field}') FROM GamePieces
  WHERE gamePieceTypeId IN (SELECT id FROM GamePieceTypes WHERE type = '${type}')
    AND CASE WHEN json_valid(value) THEN json_extract(value, '$.${field}') <> '' END`;
