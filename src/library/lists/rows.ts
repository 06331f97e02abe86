import { setImmediate } from 'node:timers/promises';
import { pipeline } from 'node:stream/promises';
import type { Info } from 'csv-parse';
import { CsvError, parse } from 'csv-parse';
import { FormatError } from '../format-error.ts';
import type { Header } from './header.ts';
import { cleanCell, csvOptions } from './header.ts';

const SLICE_BYTES = 32 * 1024;

export interface Row {
  /** Where the row starts, as an editor numbers lines. */
  line: number;
  cells: string[];
}

/** The rows below the header, parsed a slice at a time so that other work goes on. */
export async function rowsBelow(header: Header, text: string): Promise<Row[]> {
  const above = text.split('\n', header.line + 1);
  const body = Buffer.from(text.slice(above.join('\n').length + 1));
  const rows: Row[] = [];
  let line = above.length + 1;

  const parser = parse({
    ...csvOptions(header.separator),
    on_record: (record: string[], { lines }: Info) => {
      rows.push({ line, cells: record.map(cleanCell) });
      line = above.length + lines + 1;
      return null;
    },
  });
  try {
    await pipeline(slices(body), parser.resume());
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new FormatError(
      `a quotation mark in the row at line ${line} is never closed`,
      'Close or remove it, or save the file again from your spreadsheet.',
    );
  }
}

async function* slices(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    yield bytes.subarray(at, at + SLICE_BYTES);
    await setImmediate();
  }
}
