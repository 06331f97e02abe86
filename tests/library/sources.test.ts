import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Machine } from '../../src/library/sources.ts';
import { findSources } from '../../src/library/sources.ts';
import {
  below,
  names,
  readContent,
  readOnlySource,
  readTree,
  testMachine,
  testSettings,
  writeTree,
} from './support/files.ts';
import { epicManifest, galaxyDatabase, heroicApp, playlist } from './support/launcher-files.ts';
import { manifest } from './support/steam-files.ts';

const galaxy = galaxyDatabase();
galaxy.own('gog_1', 'Pip');

const STEAM = manifest(11, 'Pip');
const GALAXY = { 'galaxy-2.0.db': galaxy.database.serialize() };
const EPIC = { 'Manifests/1.item': epicManifest('Pip') };
const HEROIC = { 'store_cache/nile_library.json': { library: [heroicApp('Pip', 'nile')] } };
const LEGENDARY = { 'installed.json': { pip: { app_name: 'pip', title: 'Pip' } } };
const RETROARCH = { 'playlists/Box.lpl': playlist('Pip') };

const machineAt = (home: string, platform: NodeJS.Platform): Machine =>
  testMachine({
    platform,
    home,
    env: {
      ProgramData: join(home, 'ProgramData'),
      'ProgramFiles(x86)': join(home, 'Programs'),
      SystemDrive: home,
    },
  });

async function detectedIn(machine: Machine, name: string): Promise<string[][]> {
  const sources = await findSources(testSettings({ autodetect: true }), machine);
  const ofLauncher = sources.filter((source) => source.name.startsWith(name));
  return Promise.all(ofLauncher.map(async (source) => names(await source.read())));
}

test.each([
  ['Steam', 'win32', 'Programs/Steam', STEAM],
  ['Steam', 'darwin', 'Library/Application Support/Steam', STEAM],
  ['Steam', 'linux', '.local/share/Steam', STEAM],
  ['Steam', 'linux', '.var/app/com.valvesoftware.Steam/.local/share/Steam', STEAM],
  ['Steam', 'linux', 'snap/steam/common/.local/share/Steam', STEAM],
  ['GOG', 'win32', 'ProgramData/GOG.com/Galaxy/storage', GALAXY],
  ['Epic', 'win32', 'ProgramData/Epic/EpicGamesLauncher/Data', EPIC],
  ['Epic', 'darwin', 'Library/Application Support/Epic/EpicGamesLauncher/Data', EPIC],
  ['Heroic', 'win32', 'AppData/Roaming/heroic', HEROIC],
  ['Heroic', 'linux', '.var/app/com.heroicgameslauncher.hgl/config/heroic', HEROIC],
  ['Legendary', 'win32', '.config/legendary', LEGENDARY],
  ['RetroArch', 'win32', 'RetroArch-Win64', RETROARCH],
  ['RetroArch', 'darwin', 'Documents/RetroArch', RETROARCH],
  ['RetroArch', 'linux', '.config/retroarch', RETROARCH],
] as const)('%s is found on %s in %s', async (name, platform, place, files) => {
  const machine = machineAt(writeTree(below(place, files)), platform);
  expect(await detectedIn(machine, name)).toEqual([['Pip']]);
  expect(await findSources(testSettings({ autodetect: false }), machine)).toEqual([]);
});

test('Steam and Galaxy are followed to where they were moved', async () => {
  const home = writeTree({
    'ProgramData/GOG.com/Galaxy/config.json': { storagePath: writeTree(GALAXY) },
  });
  const steamRoot = writeTree(STEAM);
  const machine = { ...machineAt(home, 'win32'), registryValue: async () => steamRoot };
  expect(await detectedIn(machine, 'Steam')).toEqual([['Pip']]);
  expect(await detectedIn(machine, 'GOG')).toEqual([['Pip']]);
});

test('places that link to one another are read once', async () => {
  const home = writeTree(
    below('.local/share/Steam', { ...STEAM, 'steamapps/appmanifest_2.acf': '' }),
  );
  mkdirSync(join(home, '.steam'));
  symlinkSync(join(home, '.local/share/Steam'), join(home, '.steam/root'), 'junction');
  const { warnings } = await readOnlySource({ autodetect: true }, testMachine({ home }));
  expect(warnings).toHaveLength(1);
});

test('a machine with no launcher has no source', async () => {
  expect(await findSources(testSettings({ autodetect: true }), testMachine())).toEqual([]);
});

test.each([
  ['steamPath', 'STEAM_PATH', STEAM],
  ['gogGalaxyPath', 'GOG_GALAXY_PATH', GALAXY],
  ['epicPath', 'EPIC_PATH', EPIC],
  ['heroicPath', 'HEROIC_PATH', HEROIC],
  ['legendaryPath', 'LEGENDARY_PATH', LEGENDARY],
  ['retroarchPath', 'RETROARCH_PATH', RETROARCH],
])('%s is used with detection off, and a wrong one names %s', async (key, setting, files) => {
  const empty = writeTree({});
  expect(names(await readOnlySource({ [key]: writeTree(files) }))).toEqual(['Pip']);
  expect(names(await readTree(files))).toEqual(['Pip']);
  await expect(readOnlySource({ [key]: empty })).rejects.toThrow(`library.\nSet ${setting}`);
  await expect(readOnlySource({ [key]: join(empty, 'gone') })).rejects.toThrow('does not exist');
});

test('each file is a source of its own, under an id that outlasts its absence', async () => {
  const root = writeTree({ 'a.txt': 'Pip' });
  const settings = testSettings({
    files: ['a.txt', 'b.txt', 'a.txt'].map((name) => join(root, name)),
  });
  const before = await findSources(settings, testMachine());
  const results = await Promise.allSettled(before.map((source) => source.read()));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);

  writeTree({ 'b.txt': 'Zed' }, root);
  const after = await findSources(settings, testMachine());
  expect(after.map(({ id }) => id)).toEqual(before.map(({ id }) => id));
});

test.each([
  ['PK\x03\x04....', 'a workbook'],
  ['{\\rtf1\\ansi Pip}', 'RTF'],
  ['<!DOCTYPE html><p>Pip', 'a web page'],
  ['{"theme": "dark"}', 'JSON, but not a game library'],
  ['\0'.repeat(64), 'not a text file'],
  ['Pip '.repeat(200), 'too long for a title'],
])('a file that is no library is told for what it is (%#)', async (content, what) => {
  await expect(readContent(content)).rejects.toThrow(what);
});

test('a folder of no launcher is refused', async () => {
  await expect(readTree({ 'diary.txt': 'Dear diary' })).rejects.toThrow('no game library in it');
});
