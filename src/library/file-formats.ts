import { open } from 'node:fs/promises';
import { stripVTControlCharacters } from 'node:util';
import type { OwnedGame } from '../core/library/owned-game.ts';
import type { SourceReading } from '../core/library/sources.ts';
import { FormatError, naming } from './formats/format-error.ts';
import { hasKey, parseJson } from './formats/json.ts';
import { readTextFile, seemsGarbled } from './formats/text.ts';
import { readAnyDatabase } from './launchers/databases.ts';
import { gamesIn, isCatalogue, parseCatalogue } from './launchers/epic/catalogue.ts';
import { isLegendaryOutput, readLegendaryOutput } from './launchers/epic/legendary-output.ts';
import { isInstalledList, readInstalledList, readMetadata } from './launchers/epic/legendary.ts';
import { readManifest } from './launchers/epic/manifest.ts';
import { isStoreCache, readStoreCache } from './launchers/heroic/store-cache.ts';
import { isGame, typeByName } from './launchers/steam/app-kinds.ts';
import { isAppInfo } from './launchers/steam/appinfo.ts';
import { isFamilyAnswer, readFamilyGames } from './launchers/steam/family-games.ts';
import { parseManifest } from './launchers/steam/manifests.ts';
import { readOwnedGames } from './launchers/steam/owned-games.ts';
import { isShortcuts, readShortcuts } from './launchers/steam/shortcuts.ts';
import { badKey } from './launchers/steam/web-api.ts';
import { readTextList } from './lists/text-list.ts';
import { readXmlList } from './lists/xml-lists.ts';
import { onDisk, statFile } from './machine/disk.ts';
import { withoutRepeats } from './reading/owned-game.ts';
import { isDat, parseDat } from './retro/dat.ts';
import { isSixLinePlaylist, readJsonPlaylist, readSixLinePlaylist } from './retro/playlist.ts';
import { readPlaylist } from './retro/retroarch.ts';
import { readCatalogueRoms } from './retro/roms.ts';
import { isRzip } from './retro/rzip.ts';

type Read<Content> = (content: Content, path: string) => SourceReading | Promise<SourceReading>;

/** A test that tells a format from its content, and its reader. The first test that passes wins. */
type Formats<Content> = readonly (readonly [(content: Content) => boolean, Read<Content>])[];

/** Enough of a file's start for every binary signature. */
const HEAD_BYTES = 16;
/** Enough of a text's start to see what it is. */
const OPENING_LENGTH = 2000;

/** Left around a list that was copied from a chat or a forum. */
const CODE_FENCE = /^```\w*$/gm;
const SAVE_AS_TEXT = 'Save it as CSV or as plain text, with one title on each line.';

const just = (games: OwnedGame[]): SourceReading => ({ games, warnings: [] });
const refuse = (fault: string, remedy: string) => (): never => {
  throw new FormatError(fault, remedy);
};
const signed = (signature: string) => (head: Buffer) =>
  head.toString('latin1').startsWith(signature);
const keyed = (key: string) => (json: unknown) => hasKey(json, key);
/** Looks past white space and `//` comments. */
const opens = (pattern: RegExp) => (text: string) =>
  pattern.test(text.slice(0, OPENING_LENGTH).replace(/^(\s|\/\/.*\n)*/, ''));

/** A title may start with a tag too, but the file then does not end with one. */
const isMarkup = (text: string): boolean =>
  opens(/^<(!doctype|\?xml|html|head|body|gameList|LaunchBox)/i)(text) ||
  (opens(/^<(!--|[a-z][^<>]*>\s*<)/i)(text) &&
    text.trimEnd().endsWith('>') &&
    !text.trimEnd().endsWith('-->'));

const steamInternal = refuse(
  'it is a file of Steam that does not say which games you own',
  "Use the path of Steam's whole folder instead.",
);

const BINARY: Formats<Buffer> = [
  [signed('SQLite format 3\0'), (_, path) => readAnyDatabase(path)],
  [isRzip, (_, path) => readPlaylist(path)],
  [isShortcuts, (_, path) => readShortcuts(path)],
  [isAppInfo, steamInternal],
  [
    signed('PK\x03\x04'),
    async (_, path) => (await import('./lists/workbook.ts')).readWorkbook(path),
  ],
  [
    signed('\xd0\xcf\x11\xe0'),
    refuse(
      'it is an older Office file, or has a password',
      'Save it as .xlsx without a password, or as CSV.',
    ),
  ],
  [signed('{\\rtf'), refuse('it is a formatted (RTF) document', SAVE_AS_TEXT)],
  [signed('%PDF-'), refuse('it is a PDF document', SAVE_AS_TEXT)],
];

const JSON_VALUES: Formats<unknown> = [
  [isFamilyAnswer, readFamilyGames],
  [keyed('response'), readOwnedGames],
  [keyed('items'), readJsonPlaylist],
  [keyed('AppName'), (json) => just([readManifest(json)?.game ?? []].flat())],
  [keyed('app_title'), (json) => just(readMetadata(json))],
  [isStoreCache, readStoreCache],
  [isInstalledList, (json) => just(readInstalledList(json))],
];

const TEXT: Formats<string> = [
  [(text) => text.includes('\0'), refuse('it is damaged, or not a text file', SAVE_AS_TEXT)],
  [
    opens(/^\[\{[\dA-F-]+\}\]|^\[[\w .-]+\]\s+[\w.-]+ ?=/),
    refuse('it is a file of settings', SAVE_AS_TEXT),
  ],
  // A title may start with a bracket, but goes on with a letter.
  [opens(/^(\{\s*(["'{}/]|\w+\s*:|$)|\[\s*(["{\]]|\[(?![a-zA-Z])|\d+\s*,|$))/), readJson],
  [opens(/^"?AppState"?\s*(\{|$)/i), readSteamManifest],
  [opens(/^("\w+"\s*\{|\w+\s*\{\s*\n(?!\s*[\w-]+:))/), steamInternal],
  [isCatalogue, readEpicCatalogue],
  [isDat, async (text, path) => readCatalogueRoms(await parseDat(text), path)],
  [opens(/^#! ?\//), refuse('it is a program', SAVE_AS_TEXT)],
  [isMarkup, readMarkup],
  [isLegendaryOutput, readLegendaryOutput],
  [isSixLinePlaylist, readSixLinePlaylist],
];

/** Reads any supported file. Its name plays no part. */
export async function readLibraryFile(path: string): Promise<SourceReading> {
  const head = await readHead(path);
  const { games, warnings, leftOut } = await naming(path, async () => {
    const readBinary = readerFor(BINARY, head);
    if (readBinary) return readBinary(head, path);
    const text = stripVTControlCharacters(await readTextFile(path)).replace(CODE_FENCE, '');
    return (readerFor(TEXT, text) ?? readTextList)(text, path);
  });
  return {
    games: withoutRepeats(games),
    warnings: [...warnings, ...garbling(games, path)],
    leftOut,
  };
}

function garbling(games: readonly OwnedGame[], path: string): string[] {
  const garbled = games.find(({ name }) => seemsGarbled(name));
  if (!garbled) return [];
  return [
    `${path} seems to be saved in a regional encoding: one title reads "${garbled.name}".\n` +
      'Save it again as UTF-8 (in Excel, "CSV UTF-8").',
  ];
}

const readerFor = <Content>(formats: Formats<Content>, content: Content) =>
  formats.find(([recognises]) => recognises(content))?.[1];

async function readHead(path: string): Promise<Buffer> {
  await statFile(path);
  return onDisk(path, async () => {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
    return buffer;
  });
}

function readJson(text: string, path: string) {
  const json = parseJson(text);
  const read = readerFor(JSON_VALUES, json);
  if (!read) {
    throw new FormatError('it is JSON, but not a game library that bestgame knows', SAVE_AS_TEXT);
  }
  return read(json, path);
}

function readSteamManifest(text: string): SourceReading {
  const { game } = parseManifest(text);
  return just(isGame(game.appId, typeByName(game.name)) ? [game] : []);
}

function readEpicCatalogue(text: string, path: string): SourceReading {
  const catalogue = parseCatalogue(text, path);
  return { games: gamesIn(catalogue), warnings: catalogue.warnings };
}

function readMarkup(text: string, path: string) {
  if (text.includes('<pre>key=</pre>')) {
    throw badKey(`${path} holds no games: it is Steam's answer to a bad API key.`);
  }
  return readXmlList(text, path);
}
