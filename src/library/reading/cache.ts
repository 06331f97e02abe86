import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../core/base/problem.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import { parseJsonFile } from '../formats/json.ts';
import { stampOf } from '../machine/disk.ts';

/** Raise this when a reader changes what it makes of the same input. */
const VERSION = 3;

const entry = z.object({
  version: z.literal(VERSION),
  origin: z.string(),
  warnings: z.array(z.string()),
  games: z.array(
    z.object({
      platform: z.string(),
      appId: z.string(),
      name: z.string(),
      playtimeMinutes: z.number().nullable(),
      lastPlayed: z.number().nullable(),
      installed: z.boolean().nullable(),
      imageUrl: z.string().optional(),
      startsHidden: z.enum(['launcher', 'adult']).optional(),
      startsBy: z.object({ launcher: z.string(), id: z.string() }).optional(),
    }),
  ),
});

/** Keeps a costly reading in a file, until `origin` changes or the file is damaged or deleted. */
export async function cachedReading(
  file: string,
  origin: string,
  read: () => Promise<SourceReading>,
): Promise<SourceReading> {
  const kept = await parseJsonFile(file, (json) => entry.parse(json)).catch(() => undefined);
  if (kept?.origin === origin) return { games: kept.games, warnings: kept.warnings };

  const reading = await read();
  try {
    await mkdir(dirname(file), { recursive: true });
    const text = JSON.stringify({ version: VERSION, origin, ...reading });
    await writeFile(file, text, { mode: 0o600 });
    return reading;
  } catch (error) {
    const warning =
      `${file} could not be saved (${messageOf(error)}), so every scan repeats the work.\n` +
      'Check that the folder can be written to and that its drive has free space.';
    return { ...reading, warnings: [...reading.warnings, warning] };
  }
}

/** Spares each scan the reading of a launcher's large files while they stay as they are. */
export async function cachedWhileUnchanged(
  cacheDir: string | undefined,
  launcherId: string,
  paths: readonly string[],
  read: () => Promise<SourceReading>,
): Promise<SourceReading> {
  if (!cacheDir) return read();
  const origin = await Promise.all(paths.map(async (path) => `${path}: ${await stampOf(path)}`));
  return cachedReading(join(cacheDir, `${launcherId}.json`), origin.join(', '), read);
}
