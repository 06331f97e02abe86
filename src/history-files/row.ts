// One snapshot of one category as files hold it, and the checks on it.
import { DAY } from '../core/base/clock.ts';
import type { CategorySample } from '../core/history/history-store.ts';
import type { Spread } from '../core/scoring/figures.ts';
import { ALL_LANGUAGES } from '../core/twitch/streams.ts';
import { isYearLast, type DateOrder } from '../library/formats/times.ts';
import { parseTime, TIME_EXAMPLE } from './parse-time.ts';

export const REQUIRED_COLUMNS = ['taken_at', 'game_id', 'game_name', 'viewers', 'streams'] as const;
export const COLUMNS = [
  ...REQUIRED_COLUMNS,
  'stream_language',
  'largest',
  'median',
  'outside_whales',
] as const;

export type Cells = Partial<Record<(typeof COLUMNS)[number], string>>;

export interface RawRow {
  /** Where the user finds it, such as "line 12". */
  place: string;
  cells: Cells;
  /** What is wrong with the row as a whole, so that its cells cannot be trusted. */
  fault?: string;
}

export interface HistoryRow extends CategorySample {
  name: string;
  language: string;
}

export class BadRow extends Error {}

/** Twitch's first year. Earlier times are a mistake, such as a count in the time column. */
const EARLIEST = Date.UTC(2011, 0);
const MOST = 100_000_000;
/** Digits with any one kind of mark between the thousands, and perhaps a decimal zero or half. */
const DECIMAL = /^(\d+|[1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*)(?:[.,]([05])0?)?$/;
/** R writes 100000 as 1e+05. */
const WITH_EXPONENT = /^\d(\.\d+)?e\+?\d+$/i;

/** NaN for anything else. */
function decimalIn(text = ''): number {
  const [, whole, , tenths = '0'] = DECIMAL.exec(text) ?? [];
  return Number(whole?.replace(/\D/g, '')) + Number(tenths) / 10;
}

const figureIn = (text = ''): number => (WITH_EXPONENT.test(text) ? Number(text) : decimalIn(text));

function bad(column: keyof Cells, cells: Cells, expected: string): never {
  throw new BadRow(`${column} is "${(cells[column] ?? '').slice(0, 40)}", but must be ${expected}`);
}

function wholeNumber(cells: Cells, column: keyof Cells): number {
  const value = figureIn(cells[column]);
  return Number.isInteger(value) && value <= MOST
    ? value
    : bad(column, cells, 'a whole number, 0 or more');
}

function timeOf(cells: Cells, order: DateOrder | undefined): number {
  const text = cells.taken_at ?? '';
  const unsettled = isYearLast(text) && !order;
  const cause = unsettled
    ? ', as the file does not settle whether the day or the month comes first'
    : '';
  return parseTime(text, order) ?? bad('taken_at', cells, `a time like ${TIME_EXAMPLE}${cause}`);
}

function spreadOf(cells: Cells, viewers: number): Spread | null {
  const given = [cells.largest, cells.median, cells.outside_whales];
  // In a file that lacks one of the three columns, the others are some other tool's own.
  if (given.includes(undefined) || given.every((cell) => cell === '')) return null;
  const median = figureIn(cells.median);
  if (!Number.isInteger(median * 2)) bad('median', cells, 'a whole number or a half');
  const spread = {
    largest: wholeNumber(cells, 'largest'),
    median,
    outsideWhales: wholeNumber(cells, 'outside_whales'),
  };
  if (Object.values(spread).every((figure) => figure <= viewers)) return spread;
  throw new BadRow('largest, median and outside_whales must not be more than viewers');
}

/** Throws `BadRow` with the first thing that is wrong. */
export function checkRow({ cells, fault }: RawRow, now: number, order?: DateOrder): HistoryRow {
  if (fault !== undefined) throw new BadRow(fault);
  const takenAt = timeOf(cells, order);
  if (takenAt < EARLIEST || takenAt > now + DAY) bad('taken_at', cells, 'between 2011 and today');
  // No exponent here: a spreadsheet that writes a long id with one has dropped its last digits.
  const id = decimalIn(cells.game_id);
  if (!Number.isSafeInteger(id)) bad('game_id', cells, "Twitch's number of the category");
  const language = cells.stream_language?.toLowerCase() ?? ALL_LANGUAGES;
  if (!/^([a-z]{2,3}(-[a-z]{2})?|other|)$/.test(language)) {
    bad('stream_language', cells, 'empty or a code like de');
  }
  const viewers = wholeNumber(cells, 'viewers');
  const streams = wholeNumber(cells, 'streams');
  if (streams === 0 && viewers > 0) throw new BadRow('there are viewers but no streams');
  return {
    takenAt,
    categoryId: String(id),
    // PostgreSQL cannot store a NUL.
    name: cells.game_name?.replaceAll('\0', '') ?? '',
    language,
    viewers,
    streams,
    spread: spreadOf(cells, viewers),
  };
}
