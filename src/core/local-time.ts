import { DAY } from './clock.ts';

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'] as const;

export interface LocalTime {
  /** 0 is Monday. */
  weekday: number;
  hour: number;
  minute: number;
}

/** Reads times as the clocks of a zone show them, daylight saving included. */
export function localClock(timeZone: string): (time: number) => LocalTime {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    weekday: 'short',
    hour: 'numeric',
    minute: 'numeric',
    hourCycle: 'h23',
  });
  return (time) => {
    const parts = new Map(format.formatToParts(time).map(({ type, value }) => [type, value]));
    return {
      weekday: WEEKDAYS.findIndex((name) => name === parts.get('weekday')),
      hour: Number(parts.get('hour')),
      minute: Number(parts.get('minute')),
    };
  };
}

export function isTimeZone(name: string): boolean {
  try {
    localClock(name);
    return true;
  } catch {
    return false;
  }
}

export const WEEK = 7 * DAY;

export const clockTime = (hour: number, minute = 0): string =>
  `${String(hour).padStart(2, '0')}:${String(minute).padStart(2, '0')}`;

export function systemTimeZone(): string {
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return isTimeZone(zone) ? zone : 'UTC';
}
