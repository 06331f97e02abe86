const ISO_LIKE =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i;

/** A time that is written year first. With no zone it is UTC, as launchers mean it. */
export function yearFirstTime(text: string | undefined): number | null {
  const match = ISO_LIKE.exec(text ?? '');
  if (!match) return null;
  const [, year = '', month, day, hour, minute, second, zone = 'Z'] = match;
  const date = `${year}-${two(month)}-${two(day)}`;
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(-2)}` : 'Z';
  const time = Date.parse(`${date}T${two(hour)}:${two(minute)}:${two(second)}${offset}`);
  return time > 0 ? time : null;
}

const two = (digits = '0'): string => digits.padStart(2, '0');
