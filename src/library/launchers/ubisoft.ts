import { dirname, join } from 'node:path';
import { z } from 'zod';
import { giveWay } from '../../core/base/in-slices.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import { naming } from '../formats/format-error.ts';
import { entriesOf, lenient, nonBlank } from '../formats/json.ts';
import { parseProtobuf, type Message } from '../formats/protobuf.ts';
import { parseYaml } from '../formats/yaml.ts';
import { existing, pathAlong, pathsIn, readBytes } from '../machine/disk.ts';
import { isGone } from '../machine/drives.ts';
import { localAppData, programFiles, type Machine } from '../machine/machine.ts';
import { cachedWhileUnchanged } from '../reading/cache.ts';
import { ownedGame, withoutRepeats } from '../reading/owned-game.ts';
import type { Launcher } from './launcher.ts';

const FOLDER = 'Ubisoft Game Launcher';
const CATALOGUE = 'cache/configuration/configurations';
const REGISTRY_KEYS = ['WOW6432Node\\Ubisoft', 'Ubisoft'].map(
  (key) => `HKLM\\SOFTWARE\\${key}\\Launcher\\Installs`,
);
/** A file in `cache/ownership` is a signature of this length, then a list like the catalogue's. */
const SIGNATURE_BYTES = 0x108;
const LIST = { products: 1 };
const PRODUCT = { id: 1, installId: 2, yaml: 3 };
/** What stands in the place of a title whose translation is missing. */
const PLACEHOLDER = /^(l\d+|(game_?)?name|ubisoft game)$/i;

const description = z.object({
  id: nonBlank,
  root: z.object({
    name: lenient(nonBlank),
    installer: lenient(z.object({ game_identifier: nonBlank })),
    start_game: z.unknown().optional(),
    third_party_platform: z.unknown().optional(),
    is_ulc: lenient(z.stringbool()),
    is_dlc: lenient(z.stringbool()),
    addons: lenient(z.array(z.object({ id: nonBlank }))),
  }),
  localizations: lenient(z.object({ default: z.record(z.string(), lenient(nonBlank)) })),
});

export const ubisoft: Launcher = {
  id: 'ubisoft',
  name: 'Ubisoft Connect',
  ownFiles: /^configurations$/,
  locate: (path) => pathAlong(path, `Ubisoft/${FOLDER}/${CATALOGUE}`),

  async usualPlaces(machine) {
    if (machine.platform !== 'win32') return [];
    // Older versions kept the cache beside the program, where a stale one may remain.
    const folders = [localAppData(machine), ...programFiles(machine, 'Ubisoft')];
    const files = folders.map((folder) => join(folder, FOLDER, CATALOGUE));
    return (await existing(files).catch(() => files)).slice(0, 1);
  },

  read: (path, { machine, cacheDir }) =>
    naming(path, async () => {
      const products = await productsIn(await readBytes(path));
      const { games, warnings } = await cachedWhileUnchanged(cacheDir, ubisoft.id, [path], () =>
        gamesAmong(products, path),
      );
      const installs = machine?.platform === 'win32' ? await installIds(machine) : undefined;
      const installed = installs && idsOfThoseIn(products, installs);
      const owned = idsOfThoseIn(products, await ownedIds(join(dirname(path), '..', 'ownership')));
      // The catalogue outlasts a free weekend. A list that names none of its games is not trusted.
      const knowsOwner = games.some(({ appId }) => owned.has(appId));
      const kept = games
        .map((game) => ({ ...game, installed: installed?.has(game.appId) ?? null }))
        .filter((game) => !knowsOwner || owned.has(game.appId) || game.installed);
      return { games: withoutRepeats(kept, ({ name }) => name), warnings };
    }),
};

/** A product's own id, then that of its files, which its editions share. */
const idsOf = (product: Message): string[] =>
  [PRODUCT.id, PRODUCT.installId].flatMap((field) => product.number(field) || []).map(String);

const idsOfThoseIn = (products: readonly Message[], listed: ReadonlySet<string>): Set<string> =>
  new Set(
    products.map(idsOf).flatMap((ids) => (ids.some((id) => listed.has(id)) ? ids.slice(0, 1) : [])),
  );

const productsIn = async (bytes: Buffer): Promise<Message[]> =>
  (await parseProtobuf(bytes)).messages(LIST.products);

async function gamesAmong(products: readonly Message[], path: string): Promise<SourceReading> {
  const described: unknown[] = [];
  for (const message of products) {
    const yaml = message.text(PRODUCT.yaml);
    if (!yaml?.includes('start_game') && !yaml?.includes('addons')) continue;
    const { value } = await parseYaml(yaml);
    described.push(Object.assign({}, value, { id: message.number(PRODUCT.id) }));
    await giveWay();
  }
  const { entries, warnings } = entriesOf(description, described, path);
  const addOns = new Set(entries.flatMap(({ root }) => root.addons?.map(({ id }) => id) ?? []));
  const games = entries.flatMap(({ id, root, localizations }) => {
    const translations = new Map(Object.entries(localizations?.default ?? {}));
    const name = [
      translations.get(root.name ?? ''),
      root.name,
      root.installer?.game_identifier,
    ].find((title) => title !== undefined && !PLACEHOLDER.test(title));
    const isExtra = root.is_ulc === true || root.is_dlc === true || addOns.has(id);
    const isGame = root.start_game !== undefined && !root.third_party_platform && !isExtra;
    return isGame && name ? ownedGame({ platform: 'uplay', appId: id, name }) : [];
  });
  return { games, warnings };
}

/** Those of every account that has signed in here. Empty if one of the files is not understood. */
async function ownedIds(folder: string): Promise<Set<string>> {
  const products: Message[][] = [];
  try {
    for (const path of await pathsIn(folder, /./)) {
      products.push(await productsIn((await readBytes(path)).subarray(SIGNATURE_BYTES)));
    }
  } catch {
    return new Set();
  }
  return new Set(products.flat().flatMap(idsOf));
}

async function installIds(machine: Machine): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const key of REGISTRY_KEYS) {
    for (const [id, values] of await machine.registryTree(key)) {
      const folder = values.get('installdir');
      if (folder && !(await isGone(folder))) ids.add(id);
    }
  }
  return ids;
}
