import { join } from 'node:path';
import { z } from 'zod';
import { cachedReading } from '../cache.ts';
import { existing, statIfThere } from '../disk.ts';
import { parseJsonFile } from '../json.ts';
import type { Launcher } from '../launcher.ts';
import type { Machine } from '../machine.ts';
import { programData } from '../machine.ts';
import { stampOf } from './database-copy.ts';
import { readGalaxyDatabase } from './galaxy-database.ts';

const DATABASE = 'galaxy-2.0.db';

const config = z.object({ storagePath: z.string().min(1) });

export const galaxy: Launcher = {
  id: 'gog-galaxy',
  name: 'GOG Galaxy',
  setting: 'GOG_GALAXY_PATH',
  expects: `the file ${DATABASE} or the folder that holds it`,
  configuredPath: ({ gogGalaxyPath }) => gogGalaxyPath,
  usualPlaces,

  async locate(path) {
    if ((await statIfThere(path))?.isFile()) return path;
    return (await existing(['.', 'storage', 'Storage'].map((sub) => join(path, sub, DATABASE))))[0];
  },

  // The database can be hundreds of megabytes, too much to copy at every scan for nothing.
  async read(path, cacheDir) {
    if (!cacheDir) return readGalaxyDatabase(path);
    const origin = `${path}: ${await stampOf(path)}, log ${await stampOf(`${path}-wal`)}`;
    return cachedReading(join(cacheDir, 'gog-galaxy.json'), origin, () => readGalaxyDatabase(path));
  },
};

async function usualPlaces(machine: Machine): Promise<string[]> {
  if (machine.platform === 'darwin') return ['/Users/Shared/GOG.com/Galaxy'];
  if (machine.platform !== 'win32') return [];
  const folder = join(programData(machine), 'GOG.com', 'Galaxy');
  const moved = parseJsonFile(
    join(folder, 'config.json'),
    (json) => config.parse(json).storagePath,
  );
  return [await moved.catch(() => folder)];
}
