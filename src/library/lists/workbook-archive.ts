// A workbook may come from a stranger, and the library that reads it sets no limits: a few kilobytes
// can unpack to gigabytes, and one cell far down makes it fill in every cell above.
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { giveWay } from '../../core/base/in-slices.ts';
import { FormatError } from '../formats/format-error.ts';
import { visitXml } from '../formats/xml.ts';

const MOST_MEGABYTES = 30;
const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
const MOST_ENTRIES = 1000;
/** Every sheet is counted as if it were the largest, since all may point at the same part. */
const MOST_CELLS = 5_000_000;
const MOST_BYTES_PARSED = 4 * MOST_BYTES;
/** What an empty row costs in memory, in cells. */
const CELLS_A_ROW = 4;
/** Deflate expands at most a thousandfold, so no step takes long. */
const SLICE_BYTES = 4096;

const NEEDED_PART = /^xl\/(_rels\/)?(worksheets\/|chartsheets\/)?[^/]+\.xml(\.rels)?$/;
const AS_CSV = 'Save the sheet with your games as CSV.';

const tooLarge = (): FormatError =>
  new FormatError(
    `it unpacks to over ${MOST_MEGABYTES} MB or millions of cells, unlike any game library`,
    AS_CSV,
  );

export const damagedWorkbook = (): FormatError =>
  new FormatError('the workbook is damaged or cut short', `Open it and save it again. ${AS_CSV}`);

/** A new archive of only the parts that were measured, uncompressed. */
export async function checkedWorkbook(bytes: Buffer): Promise<Blob> {
  const parts = await unpack(bytes);
  if (!parts.has('xl/workbook.xml')) {
    throw new FormatError(
      "it is a document, a zip archive, or a workbook that is cut short or not Excel's",
      'Save it as .xlsx, as CSV or as plain text, with one title on each line.',
    );
  }
  const most = { sheets: 1, cells: 0, bytes: 0 };
  for (const part of parts.values()) {
    const { sheets, cells } = await measure(part.toString());
    most.sheets = Math.max(most.sheets, sheets);
    most.cells = Math.max(most.cells, cells);
    most.bytes = Math.max(most.bytes, part.length);
  }
  if (most.sheets * most.cells > MOST_CELLS || most.sheets * most.bytes > MOST_BYTES_PARSED) {
    throw tooLarge();
  }
  return new Blob([zipSync(Object.fromEntries(parts), { level: 0 })]);
}

/** Counts what comes out, as the sizes that an archive states may be false. */
async function unpack(bytes: Buffer): Promise<Map<string, Buffer>> {
  const parts = new Map<string, Buffer>();
  const seen = { entries: 0, bytes: 0 };
  const archive = new Unzip((entry) => {
    seen.entries++;
    if (!NEEDED_PART.test(entry.name)) return;
    const pieces: Uint8Array[] = [];
    entry.ondata = (error, piece, isLast) => {
      if (error) throw error;
      seen.bytes += piece.length;
      pieces.push(piece);
      if (isLast) parts.set(entry.name, Buffer.concat(pieces));
    };
    entry.start();
  });
  archive.register(UnzipInflate);

  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    try {
      archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    } catch {
      throw damagedWorkbook();
    }
    if (seen.bytes > MOST_BYTES || seen.entries > MOST_ENTRIES) throw tooLarge();
    await giveWay();
  }
  return parts;
}

/** The sheets that a part names, and the cells of the rectangle that its values span. */
async function measure(xml: string): Promise<{ sheets: number; cells: number }> {
  let [sheets, rows, columns, column] = [0, 0, 0, 0];
  await visitXml(xml, {
    open(name, { r: address }) {
      if (name === 'sheet') sheets++;
      if (name === 'v' || name === 'is') columns = Math.max(columns, column);
      if (name !== 'row' && name !== 'c') return;
      const [, letters, digits] = /^([A-Z]{0,3})(\d{0,7})$/.exec(address ?? '') ?? [];
      if (letters === undefined) throw damagedWorkbook();
      rows = Math.max(rows + Number(name === 'row'), Number(digits));
      column = letters === '' ? Number(name === 'c') * (column + 1) : columnNumber(letters);
    },
  });
  return { sheets, cells: rows * (columns + CELLS_A_ROW) };
}

const columnNumber = (letters: string): number =>
  [...Buffer.from(letters)].reduce((number, code) => number * 26 + code - 64, 0);
