import { z } from 'zod';
import type { SourceReading } from '../../../core/library/sources.ts';
import { entriesOf, lenient, nonBlank, shaped } from '../../formats/json.ts';
import { ownedGame } from '../../reading/owned-game.ts';

/** Heroic names a store by the program that it uses for it. */
const PLATFORM_OF_RUNNER: ReadonlyMap<string, string> = new Map([
  ['legendary', 'epic'],
  ['gog', 'gog'],
  ['nile', 'amazon'],
  ['zoom', 'zoom'],
]);
const GOG_REDISTRIBUTABLES = 'gog-redist';

const list = z.array(z.unknown()).optional();
const storeCache = z.object({ library: list, games: list });

const app = z.object({
  app_name: nonBlank,
  title: nonBlank,
  runner: lenient(z.string()),
  art_square: lenient(z.string()),
  is_installed: lenient(z.boolean()),
  install: lenient(z.object({ is_dlc: lenient(z.boolean()) })),
});

const firstApp = z.tuple([z.object({ app_name: nonBlank })], z.unknown());
const noApps = z.tuple([]);

/** Heroic writes `{}` for a store that was never signed in to. */
export const isStoreCache = (json: unknown): boolean =>
  z
    .union([
      z.object({ library: firstApp.or(noApps) }),
      z.object({ games: firstApp.or(noApps) }),
      z.strictObject({ __timestamp: z.unknown().optional() }),
    ])
    .safeParse(json).success;

/** One store's list. `runner` stands in where an entry does not name its own. */
export function readStoreCache(json: unknown, subject: string, runner = ''): SourceReading {
  const { library, games } = shaped(storeCache, json, "one of Heroic's lists of games");
  const { entries, warnings } = entriesOf(app, library ?? games ?? [], subject);
  return {
    warnings,
    games: entries
      .filter(({ app_name, install }) => !install?.is_dlc && app_name !== GOG_REDISTRIBUTABLES)
      .map((entry) => {
        const platform = PLATFORM_OF_RUNNER.get(entry.runner ?? runner) ?? 'list';
        return ownedGame({
          platform,
          appId: entry.app_name,
          name: entry.title,
          // For GOG this list says "not installed" whatever the truth.
          installed: platform === 'gog' && !entry.is_installed ? null : entry.is_installed,
          startsBy: { launcher: 'heroic', id: `${entry.runner ?? runner}/${entry.app_name}` },
          imageUrl: entry.art_square,
        });
      }),
  };
}
