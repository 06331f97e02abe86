// Files that were given to the dashboard. Their games are kept; the files are not.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Problem } from '../core/base/problem.ts';
import { recordName } from '../core/base/storage.ts';
import type { OwnedGame } from '../core/library/owned-game.ts';
import type { LibrarySource, SourceReading } from '../core/library/sources.ts';
import { fileSource } from '../library/sources.ts';
import type { ChannelStore, Store } from '../store/store.ts';

const MOST_UPLOADS = 20;
const UPLOADS = recordName<[fileName: string, games: OwnedGame[]][]>('uploads');

export const uploadSourceId = (fileName: string): string => `upload:${fileName}`;

/** Throws when the library has no room for so many games from the source. */
export type CheckRoom = (source: { id: string; name: string }, games: number) => Promise<void>;

/** For whatever stores games, so that no two take the same room. */
export const withLibraryLock = (
  store: Store,
  channelId: string,
  work: () => Promise<void>,
): Promise<void> => store.withLock(`uploads-${channelId}`, work);

export const uploadSources = async (channel: ChannelStore): Promise<LibrarySource[]> =>
  ((await channel.record(UPLOADS)) ?? []).map(([name, games]) => ({
    id: uploadSourceId(name),
    name,
    read: () => Promise.resolve({ games, warnings: [] }),
  }));

/** Alone in an empty folder, so that no reader finds anything of this machine beside it. */
export async function readUpload(name: string, bytes: Buffer): Promise<SourceReading> {
  const folder = await mkdtemp(join(tmpdir(), 'bestgame-upload-'));
  const path = join(folder, `_${basename(name).replace(/[^\w .-]/g, '_')}`);
  const named = (text: string): string => text.replaceAll(path, name);
  try {
    await writeFile(path, bytes);
    const reading = await fileSource(path).read();
    const warnings = reading.warnings.map(named);
    if (reading.games.length > 0) return { ...reading, warnings };
    throw new Problem(
      `${name} has no games in it.`,
      warnings.join('\n') || 'Give a list with one title on each line, or a spreadsheet.',
    );
  } catch (error) {
    throw error instanceof Problem ? new Problem(named(error.summary), named(error.remedy)) : error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Null removes the file's games. */
export function saveUpload(
  store: Store,
  channelId: string,
  name: string,
  games: OwnedGame[] | null,
  checkRoom?: CheckRoom,
): Promise<void> {
  const channel = store.channel(channelId);
  return withLibraryLock(store, channelId, async () => {
    const others = ((await channel.record(UPLOADS)) ?? []).filter(([other]) => other !== name);
    if (games && others.length >= MOST_UPLOADS) {
      throw new Problem(`At most ${MOST_UPLOADS} files can be added.`, 'Remove one first.');
    }
    if (games) await checkRoom?.({ id: uploadSourceId(name), name }, games.length);
    await channel.saveRecord(UPLOADS, games ? [...others, [name, games]] : others);
  });
}
