export const TIME_EXAMPLE = '2026-01-31T19:00:00Z';

const ISO =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d?:\d\d)(:\d\d(?:\.\d+)?)?\s*(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;
const UNIX_SECONDS = /^\d{9,10}(\.\d+)?$/;

/** ISO 8601, in UTC unless it has a zone, or Unix seconds. Null for anything that needs a guess. */
export function parseTime(text: string): number | null {
  if (UNIX_SECONDS.test(text)) return Math.round(Number(text) * 1000);
  const [, year, month = '', day = '', time = '00:00', seconds = '', zone = 'Z'] =
    ISO.exec(text) ?? [];
  if (year === undefined) return null;
  const date = `${year}-${month}-${day}`;
  const offset = /^[+-]/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`
    : 'Z';
  const parsed = Date.parse(`${date}T${time.padStart(5, '0')}${seconds}${offset}`);
  // Date.parse takes 30 February for a day in March.
  const dayExists = new Date(date).getUTCDate() === Number(day);
  return dayExists && !Number.isNaN(parsed) ? parsed : null;
}
