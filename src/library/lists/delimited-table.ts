import { CsvError, parse, type Info } from 'csv-parse';
import { pipeline } from 'node:stream/promises';
import { giveWay } from '../../core/base/in-slices.ts';
import { FormatError } from '../formats/format-error.ts';
import type { Findings } from '../reading/findings.ts';
import { cleanCell, csvOptions, findHeader } from './header.ts';
import { Table, type Row } from './table.ts';

const SLICE_BYTES = 32 * 1024;

/** A CSV or TSV file. Undefined when it has no header. */
export async function delimitedTable(text: string, findings: Findings): Promise<Table | undefined> {
  const header = findHeader(text);
  if (!header) return undefined;
  const above = text.split('\n', header.line + 1);
  const rows = await rowsBelow(above, header.separator, text);
  return new Table({ line: above.length, cells: header.cells }, rows, findings, above.join('\n'));
}

/** Parsed a slice at a time, so that other work goes on. */
async function rowsBelow(
  above: readonly string[],
  separator: string,
  text: string,
): Promise<Row[]> {
  const body = Buffer.from(text.slice(above.join('\n').length + 1));
  const rows: Row[] = [];
  let line = above.length + 1;

  const parser = parse({
    ...csvOptions(separator),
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
    await giveWay();
  }
}
