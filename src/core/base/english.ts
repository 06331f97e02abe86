// Numbers and durations in English words.
import { DAY, HOUR, MINUTE, SECOND } from './clock.ts';

export const wholeNumber = (value: number): string =>
  String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');

export const count = (value: number, one: string, many = `${one}s`): string =>
  `${wholeNumber(value)} ${Math.round(value) === 1 ? one : many}`;

export const percent = (fraction: number): string => `${Math.round(fraction * 100)}%`;

/** A length of time in the unit that suits it. */
export function inUnits(
  length: number,
): [amount: number, unit: 'second' | 'minute' | 'hour' | 'day'] {
  if (length < MINUTE) return [length / SECOND, 'second'];
  if (length < 2 * HOUR) return [length / MINUTE, 'minute'];
  if (length < 2 * DAY) return [length / HOUR, 'hour'];
  return [length / DAY, 'day'];
}

export const duration = (length: number): string => count(...inUnits(length));

export function ordinal(place: number): string {
  const teen = place % 100 >= 11 && place % 100 <= 13;
  return `${wholeNumber(place)}${teen ? 'th' : (['th', 'st', 'nd', 'rd'][place % 10] ?? 'th')}`;
}
