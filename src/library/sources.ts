import { resolve } from 'node:path';
import type { LibrarySource } from '../core/library.ts';
import { Problem } from '../core/problem.ts';
import { readTitleList } from './lists/title-list.ts';
import type { Machine } from './machine.ts';
import type { LibrarySettings } from './settings.ts';
import { parseSteamUser } from './steam/user-id.ts';
import { fetchOwnedGames, resolveSteamId } from './steam/web-api.ts';
import { parseTextFile } from './text.ts';

export { type Machine, thisMachine } from './machine.ts';
export type { LibrarySettings } from './settings.ts';

export const RETRO_SYSTEM_IDS: readonly string[] = [];

export const fileSource = (path: string): LibrarySource => ({
  id: `file:${resolve(path)}`,
  name: path,
  read: async () => ({ games: await parseTextFile(path, readTitleList), warnings: [] }),
});

function steamSources(settings: LibrarySettings, { clock }: Machine): LibrarySource[] {
  if (!settings.steamApiKey) return [];
  const api = { key: settings.steamApiKey, url: settings.steamApiUrl, clock };
  const read = async () => {
    if (!settings.steamUserId) {
      throw new Problem('STEAM_USER_ID is not set.', 'Set it to the address of your profile.');
    }
    return fetchOwnedGames(api, await resolveSteamId(api, parseSteamUser(settings.steamUserId)));
  };
  return [{ id: 'steam', name: 'Steam', read }];
}

export const findSources = (
  settings: LibrarySettings,
  machine: Machine,
): Promise<LibrarySource[]> =>
  Promise.resolve([...steamSources(settings, machine), ...settings.files.map(fileSource)]);
