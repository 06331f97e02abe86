import { CsvError, parse, type Parser } from 'csv-parse';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Problem } from '../../core/problem.ts';
import { decodeText } from '../../library/text.ts';
import { COLUMNS, REQUIRED_COLUMNS, type Cells, type RawRow } from './row.ts';
import { fromText } from './spreadsheet-text.ts';

/** More than a spreadsheet holds. A larger file is an export, and so is UTF-8 and can be streamed. */
const DECODED_WHOLE = 128 * 1024 * 1024;
const HEADER_WITHIN_LINES = 30;
const SEPARATORS = [',', ';', '\t', '|'];

const columnName = (heading: string): string =>
  heading
    .replaceAll('"', '')
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');

async function* textOf(path: string, gzipped: boolean): AsyncGenerator<string | Buffer> {
  const file = createReadStream(path);
  const start: Buffer[] = [];
  let size = 0;
  for await (const chunk of (gzipped
    ? file.compose(createGunzip())
    : file) as AsyncIterable<Buffer>) {
    start.push(chunk);
    size += chunk.length;
    if (size > DECODED_WHOLE) yield* start.splice(0);
  }
  if (size <= DECODED_WHOLE) yield decodeText(Buffer.concat(start));
}

function findHeader(
  start: string,
  path: string,
): { line: number; delimiter: string; names: string[] } {
  let missing: string[] = [...REQUIRED_COLUMNS];
  for (const [index, text] of start.split('\n', HEADER_WITHIN_LINES).entries()) {
    for (const delimiter of SEPARATORS) {
      const names = text.split(delimiter).map(columnName);
      const lacking = REQUIRED_COLUMNS.filter((column) => !names.includes(column));
      if (lacking.length === 0) return { line: index + 1, delimiter, names };
      if (lacking.length < missing.length) missing = lacking;
    }
  }
  throw new Problem(
    `${path} has no column ${missing.join(', ')}.`,
    `Give a CSV file whose first line is ${REQUIRED_COLUMNS.join()}, or a Best Game database.`,
  );
}

export async function* csvRows(path: string, gzipped: boolean): AsyncGenerator<RawRow> {
  const text = textOf(path, gzipped);
  const first = ((await text.next()).value ?? '') as string | Buffer;
  const { line, delimiter, names } = findHeader(first.toString(), path);
  const places = COLUMNS.map((column) => [column, names.indexOf(column)] as const);

  const options = {
    delimiter,
    from_line: line + 1,
    info: true,
    relax_column_count: true,
    relax_quotes: true,
  };
  const source = Readable.from(text);
  source.unshift(first);
  const records = source.compose<Parser>(parse(options));
  try {
    for await (const { record, info } of records as AsyncIterable<{
      record: string[];
      info: { lines: number };
    }>) {
      if (record.every((cell) => cell.trim() === '')) continue;
      const cells: Cells = {};
      for (const [column, place] of places) cells[column] = record[place]?.trim();
      cells.game_name = fromText(cells.game_name ?? '');
      yield { place: `line ${info.lines}`, cells };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Problem(
      `${path} is not valid CSV: ${error.message}.`,
      'Mend that line and try again.',
    );
  }
}
