const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export interface Age {
  /** Such as "40 min old". */
  text: string;
  /** When the text next changes, in epoch milliseconds. */
  changesAt: number;
}

function unitFor(elapsed: number): [length: number, name: string] {
  if (elapsed < HOUR) return [MINUTE, 'min'];
  if (elapsed < 2 * DAY) return [HOUR, 'h'];
  return [DAY, 'days'];
}

/** The age at `now` of something from the ISO time `since`. It is never less than a minute. */
export function ageOf(since: string, now: number): Age {
  const start = Date.parse(since);
  const elapsed = Math.max(now - start, MINUTE);
  const [length, name] = unitFor(elapsed);
  const units = Math.floor(elapsed / length);
  return { text: `${units} ${name} old`, changesAt: start + (units + 1) * length };
}
