import { inSlices } from '../../core/base/in-slices.ts';
import { FormatError } from '../formats/format-error.ts';
import { checkDepth } from '../formats/limits.ts';
import type { Rom } from './roms.ts';

interface DatRecord {
  kind: string;
  fields: Map<string, string>;
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  apos: "'",
  gt: '>',
  lt: '<',
  quot: '"',
};

const isXmlDat = (text: string): boolean =>
  /^\s*</.test(text) && text.slice(0, 1000).includes('<datafile');

export const isDat = (text: string): boolean =>
  /^\s*(clrmamepro\s*\(|game\s*\(\s*name\s)/.test(text) || isXmlDat(text);

/** A ROM catalogue, in clrmamepro's format (libretro) or in XML (No-Intro, Redump). */
export async function parseDat(text: string): Promise<Rom[]> {
  if (!isDat(text)) throw new FormatError('it is not a catalogue of games');
  const records = isXmlDat(text) ? xmlRecords(text) : clrmameproRecords(text);
  let system: string | undefined;
  return inSlices(records, ({ kind, fields }) => {
    const name = fields.get('name');
    if (kind === 'clrmamepro' || kind === 'header') system = name;
    if (!name || (kind !== 'game' && kind !== 'machine')) return [];
    // Arcade catalogues have a short code for a name, and the title as description.
    const label = /^[a-z\d_]+$/.test(name) ? (fields.get('description') ?? name) : name;
    return { label, system, category: fields.get('category') };
  });
}

const cutShort = (): FormatError =>
  new FormatError('the catalogue is damaged or cut short', 'Download it again.');

function* clrmameproRecords(text: string): Generator<DatRecord> {
  let record: DatRecord = { kind: '', fields: new Map() };
  let depth = 0;
  let key: string | undefined;

  for (const [token, quoted] of text.matchAll(/"([^"\n]*)"|[()"]|[^\s()"]+/g)) {
    if (token === '(') {
      if (depth === 0) record = { kind: key ?? '', fields: new Map() };
      checkDepth(++depth);
      key = undefined;
    } else if (token === ')') {
      if (--depth < 0) throw cutShort();
      if (depth === 0) yield record;
      key = undefined;
    } else if (key === undefined) {
      key = token;
    } else {
      if (depth === 1 && !record.fields.has(key)) record.fields.set(key, quoted ?? token);
      key = undefined;
    }
  }
  if (depth > 0 || key !== undefined) throw cutShort();
}

function* xmlRecords(text: string): Generator<DatRecord> {
  if (!text.trimEnd().endsWith('</datafile>')) throw cutShort();
  let fields = new Map<string, string>();

  for (const [, tag = '', attributes = '', content = ''] of text.matchAll(
    /<(\/?(?:header|game|machine)|name|description|category)(\s[^<>]*)?>([^<]*)/g,
  )) {
    if (tag === 'name' || tag === 'description' || tag === 'category') {
      fields.set(tag, unescapeXml(content));
    } else if (tag.startsWith('/')) {
      yield { kind: tag.slice(1), fields };
    } else {
      const [, , name = ''] = /\sname=(["'])(.*?)\1/.exec(attributes) ?? [];
      fields = new Map([['name', unescapeXml(name)]]);
    }
  }
}

const unescapeXml = (text: string): string =>
  text.replace(
    /&(?:(amp|apos|gt|lt|quot)|#(\d{1,5}|x[\da-f]{1,5}));/gi,
    (all, name?: string, code?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? all),
  );
