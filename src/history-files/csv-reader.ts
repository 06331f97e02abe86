import { CsvError, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { createReadStream } from 'node:fs';
import { pipeline, Readable, type Transform } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { fromText } from '../core/base/csv.ts';
import { Problem } from '../core/base/problem.ts';
import { decodeText } from '../library/formats/text.ts';
import { COLUMNS, REQUIRED_COLUMNS, type Cells, type RawRow } from './row.ts';

/** More than a spreadsheet holds. A larger file is an export, and so is UTF-8 and can be streamed. */
const DECODED_WHOLE = 128 * 1024 * 1024;
const HEADER_WITHIN_LINES = 30;
const SEPARATORS = [',', ';', '\t', '|'];
/** The parser keeps all the rows of a piece in memory at once. */
const PIECE = 64 * 1024;
const LENIENT = { bom: true, trim: true, relax_column_count: true, relax_quotes: true };

interface Header {
  line: number;
  delimiter: string;
  names: string[];
}

const columnName = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');

/** A failure of either ends the reading. `compose` can let one escape as an uncaught exception. */
const through = <T>(source: Readable, transform: Transform): AsyncIterable<T> =>
  pipeline(source, transform, () => undefined);

/** The file as UTF-8, in small pieces. */
async function* piecesOf(path: string, gzipped: boolean): AsyncGenerator<Buffer, void> {
  const file = createReadStream(path);
  const bytes: AsyncIterable<Buffer> = gzipped ? through(file, createGunzip()) : file;
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytes) {
    held.push(chunk);
    size += chunk.length;
    if (size > DECODED_WHOLE) yield* held.splice(0);
  }
  if (size > DECODED_WHOLE) return;
  const text = Buffer.from(decodeText(Buffer.concat(held.splice(0))));
  for (let at = 0; at < text.length; at += PIECE) yield text.subarray(at, at + PIECE);
}

/** None for a line that is not CSV, such as a title. */
function namesIn(line: string, delimiter: string): string[] {
  try {
    return (parseAtOnce(line, { ...LENIENT, delimiter })[0] ?? []).map(columnName);
  } catch {
    return [];
  }
}

function findHeader(start: string, path: string): Header {
  let missing: string[] = [...REQUIRED_COLUMNS];
  for (const [index, text] of start.split('\n', HEADER_WITHIN_LINES).entries()) {
    for (const delimiter of SEPARATORS) {
      const names = namesIn(text, delimiter);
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

function rowReader({ names }: Header): (record: string[], line: number) => RawRow {
  const places = COLUMNS.filter((column) => names.includes(column)).map(
    (column) => [column, names.indexOf(column)] as const,
  );
  const width = names.findLastIndex((name) => name !== '') + 1;
  return (record, line) => {
    const cells: Cells = {};
    for (const [column, place] of places) {
      const cell = record[place] ?? '';
      cells[column] = column === 'game_name' ? fromText(cell) : cell.trim();
    }
    // An unquoted 1,234 would otherwise pass for 1 viewer on 234 streams.
    const overflows = record.length > names.length && record.slice(width).some(Boolean);
    const fault = overflows
      ? 'there are more cells than columns; put a value that holds the separator in quotes'
      : undefined;
    return { place: `line ${line}`, cells, fault };
  };
}

export async function* csvRows(path: string, gzipped: boolean): AsyncGenerator<RawRow> {
  const pieces = piecesOf(path, gzipped);
  const first = (await pieces.next()).value ?? Buffer.alloc(0);
  const header = findHeader(first.toString(), path);
  const rowOf = rowReader(header);

  const source = Readable.from(pieces);
  source.unshift(first);
  const { delimiter, line } = header;
  const records = through<{ record: string[]; info: { lines: number } }>(
    source,
    parse({ ...LENIENT, delimiter, from_line: line + 1, info: true }),
  );
  let lastLine = line;
  try {
    for await (const { record, info } of records) {
      if (record.some((cell) => cell.trim() !== '')) yield rowOf(record, lastLine + 1);
      lastLine = info.lines;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Problem(
      `${path} is not valid CSV, so nothing was imported: ${error.message}.`,
      'Look for a quotation mark without its partner, on that line or before it.',
    );
  }
}
