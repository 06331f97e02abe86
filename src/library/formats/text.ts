import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { readBytes } from '../machine/disk.ts';
import { naming } from './format-error.ts';

const UTF16_SAMPLE_BYTES = 4096;
const MIXTURE_SAMPLE_BYTES = 256 * 1024;
const NON_ASCII_RUN = /[\x80-\xff]+/g;

/** Decodes text however an editor or a spreadsheet saved it. Every line ending becomes `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const utf16 = utf16Kind(buffer);
  const text = utf16 ? iconv.decode(buffer, utf16) : decodeEightBit(buffer);
  return text.replaceAll('\uFEFF', '').replace(/\r\r\n|\r\n?/g, '\n');
}

/** What Cyrillic, Chinese, Japanese or Korean text turns into when read as Windows-1252. */
export const seemsGarbled = (text: string): boolean => /[¡-ÿ]{4}|(ƒ.){3}|¨[¡-º]|\uFFFD/.test(text);

export const readTextFile = async (path: string): Promise<string> =>
  decodeText(await readBytes(path));

export const parseTextFile = <T>(
  path: string,
  parse: (text: string) => T | Promise<T>,
): Promise<T> => naming(path, async () => parse(await readTextFile(path)));

/** UTF-8, else Windows-1252. A file that was edited in both is decoded piece by piece. */
function decodeEightBit(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const runs = bytes.toString('latin1', 0, MIXTURE_SAMPLE_BYTES).match(NON_ASCII_RUN) ?? [];
  const inUtf8 = runs.filter((run) => isUtf8(Buffer.from(run, 'latin1')));
  if (inUtf8.length * 2 < runs.length) return iconv.decode(bytes, 'windows-1252');
  return bytes.toString('latin1').replace(NON_ASCII_RUN, (run) => {
    const piece = Buffer.from(run, 'latin1');
    return isUtf8(piece) ? piece.toString() : iconv.decode(piece, 'windows-1252');
  });
}

/** With no mark, UTF-16 shows by the zero byte in every space, digit and Latin letter. */
function utf16Kind(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  const sample = bytes.subarray(0, UTF16_SAMPLE_BYTES);
  let lead = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    lead += Number(sample[at + 1] === 0) - Number(sample[at] === 0);
  }
  // A stray zero in other text is no evidence: ask for one in every twenty characters.
  if (Math.abs(lead) * 40 <= sample.length) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}
