import { deflateSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { uint32 } from './steam-files.ts';

export const epicProduct = (title: string, more: object = {}) => ({
  id: `id-${title}`,
  title,
  namespace: 'studio',
  categories: [{ path: 'games' }, { path: 'applications' }],
  mainGameItem: { id: '' },
  releaseInfo: [{ appId: `app-${title}`, platform: ['Windows'] }],
  ...more,
});

export const epicCatalogue = (...products: unknown[]): string =>
  Buffer.from(JSON.stringify(products)).toString('base64');

export const epicManifest = (title: string, more: object = {}) => ({
  DisplayName: title,
  AppName: `app-${title}`,
  CatalogItemId: `id-${title}`,
  AppCategories: ['public', 'games', 'applications'],
  MainGameAppName: '',
  ...more,
});

export const heroicApp = (title: string, runner: string, more: object = {}) => ({
  app_name: `app-${title}`,
  title,
  runner,
  is_installed: false,
  ...more,
});

export const playlist = (...labels: string[]) => ({
  version: '1.5',
  items: labels.map((label) => ({ path: '/roms/game.bin', label, db_name: 'Acme - Box.lpl' })),
});

export const sixLinePlaylist = (...paths: string[]): string =>
  paths.map((path) => `${path}\n\nDETECT\nDETECT\n\n\n`).join('');

export const dat = (...labels: string[]): string =>
  'clrmamepro (\n\tname "Acme - Box"\n)\n' +
  labels.map((label) => `game (\n\tname "${label}"\n\trom ( name "rom.bin" size 1 )\n)\n`).join('');

export function rzip(text: string, chunkSize = 64): Buffer {
  const bytes = Buffer.from(text);
  const parts = [Buffer.from('#RZIPv\x01#'), uint32(chunkSize), uint32(bytes.length), uint32(0)];
  for (let at = 0; at < bytes.length; at += chunkSize) {
    const chunk = deflateSync(bytes.subarray(at, at + chunkSize));
    parts.push(uint32(chunk.length), chunk);
  }
  return Buffer.concat(parts);
}

/** A Galaxy database with only the tables that every version has. */
export function galaxyDatabase(path = ':memory:') {
  const database = new Database(path);
  database.exec(`
    CREATE TABLE LibraryReleases (id INTEGER PRIMARY KEY, userId, releaseKey);
    CREATE TABLE GamePieces (releaseKey, gamePieceTypeId, value);
    CREATE TABLE GamePieceTypes (id, type);
    INSERT INTO GamePieceTypes VALUES
      (71, 'title'), (72, 'originalTitle'), (73, 'originalImages'), (74, 'originalMeta');`);
  const piece = (key: string, type: number, value: object) =>
    database
      .prepare('INSERT INTO GamePieces VALUES (?, ?, ?)')
      .run(key, type, JSON.stringify(value));
  const own = (key: string, title: string) => {
    database.prepare('INSERT INTO LibraryReleases (userId, releaseKey) VALUES (1, ?)').run(key);
    piece(key, 72, { title });
  };
  return { database, piece, own };
}
