import { parse } from 'csv-parse/sync';
import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { z } from 'zod';
import type { SimCategory } from './catalogue.ts';
import type { SimStream } from './world.ts';

export interface Scene {
  categories: SimCategory[];
  streams: SimStream[];
}

const GZIP_MAGIC = 0x1f;

const streamRow = z.object({
  game_id: z.string().regex(/^\d+$/),
  game_name: z.string().min(1),
  viewer_count: z.string().regex(/^\d+$/).transform(Number),
  language: z.string().default('en'),
});

/** The rows of a CSV file with a header, which may be gzipped. */
export async function readCsv<Row>(path: string, shape: z.ZodType<Row>): Promise<Row[]> {
  const bytes = await readFile(path);
  const options = { columns: true, bom: true, skip_empty_lines: true } as const;
  const rows: unknown[] = parse(bytes[0] === GZIP_MAGIC ? gunzipSync(bytes) : bytes, options);
  return rows.map((row, index) => {
    const { success, data, error } = shape.safeParse(row);
    if (success) return data;
    throw new Error(`row ${index + 2} has no usable "${error.issues[0]?.path.join() ?? ''}"`);
  });
}

/** One live stream a row: `game_id`, `game_name`, `viewer_count`, and optionally `language`. */
export async function readSnapshot(path: string): Promise<Scene> {
  const rows = await readCsv(path, streamRow);
  const names = new Map(rows.map((row) => [row.game_id, row.game_name]));
  return {
    categories: [...names].map(([id, name]) => ({ id, name })),
    streams: rows.map((row, index) => ({
      userId: String(1_000_000 + index),
      categoryId: row.game_id,
      viewers: row.viewer_count,
      language: row.language,
    })),
  };
}
