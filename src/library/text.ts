import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { readBytes } from './disk.ts';
import { naming } from './format-error.ts';

const SAMPLE_BYTES = 4096;

/** Decodes text however an editor or a spreadsheet saved it. Every line ending becomes `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return iconv
    .decode(buffer, encodingOf(buffer))
    .replaceAll('\uFEFF', '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}

export const readTextFile = async (path: string): Promise<string> =>
  decodeText(await readBytes(path));

export const parseTextFile = <T>(
  path: string,
  parse: (text: string) => T | Promise<T>,
): Promise<T> => naming(path, async () => parse(await readTextFile(path)));

function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  return unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

/** In UTF-16 every space, digit and Latin letter has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let lead = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    lead += Number(sample[at + 1] === 0) - Number(sample[at] === 0);
  }
  // A stray zero in other text is no evidence: ask for one in every twenty characters.
  if (Math.abs(lead) * 40 <= sample.length) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}
