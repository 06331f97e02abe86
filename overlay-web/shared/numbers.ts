const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** At most four characters: 987, 1.2K, 46K. */
export const compact = (value: number): string => COMPACT.format(value);

/** A score as people see it, from 0 to 100. */
export const points = (score: number): number => Math.round(score * 100);

/** Every digit: 12,345. */
export const whole = (value: number): string => Math.round(value).toLocaleString('en');

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** Such as "3rd of 9". */
export const placeAmong = (place: number, total: number): string =>
  `${whole(place)}${SUFFIXES[ORDINALS.select(place)] ?? 'th'} of ${whole(total)}`;
