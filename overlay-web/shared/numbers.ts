const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** At most four characters: 987, 1.2K, 46K. */
export const compact = (value: number): string => COMPACT.format(value);

/** A score as people see it, from 0 to 100. */
export const points = (score: number): number => Math.round(score * 100);
