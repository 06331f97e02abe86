// The hours when the streamer goes live, as in "Mon-Fri 19-22, Sat 14:30-18".
import { MINUTE } from './clock.ts';
import { clockTime, localClock, WEEK, WEEKDAYS } from './local-time.ts';
import type { Span } from './outlook.ts';

/** In the streamer's time zone. `start` and `end` are minutes since midnight. */
export interface StreamSlot {
  weekday: number;
  start: number;
  /** Before `start` for a stream that runs past midnight. */
  end: number;
}

export const SCHEDULE_EXAMPLE = 'Mon-Fri 19-22, Sat 14:30-18';

const MINUTES_A_DAY = 24 * 60;
const DAY_NAMES = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const TIME = String.raw`(\d{1,2})(?:[:.]([0-5]\d))?\s*(am|pm)?`;
const ENTRY = new RegExp(String.raw`([a-z][a-z\s,/&-]*?)\s+${TIME}\s*-\s*${TIME}[\s,;]*`, 'gy');

function weekdaysIn(text: string): number[] | null {
  if (text === 'daily') return WEEKDAYS.map((_, day) => day);
  const days = text
    .replace(/\s*-\s*/g, '-')
    .split(/[\s,/&]+/)
    .flatMap((range) => {
      const [first = -1, last = first] = range
        .split('-')
        .map((name) => DAY_NAMES.findIndex((day) => name.length > 1 && day.startsWith(name)));
      if (first < 0 || last < 0) return [-1];
      return Array.from(
        { length: ((last - first + 7) % 7) + 1 },
        (_, offset) => (first + offset) % 7,
      );
    });
  return days.includes(-1) ? null : days;
}

function minutesOf(hour: string, minute = '0', half?: string): number | null {
  if (Number(hour) > (half ? 12 : 24)) return null;
  const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour);
  return (hours * 60 + Number(minute)) % MINUTES_A_DAY;
}

/** Null when any part of the text is not understood. */
export function parseSchedule(text: string): StreamSlot[] | null {
  const plain = text.trim().toLowerCase().replace(/[–—]/g, '-');
  const entries = [...plain.matchAll(ENTRY)];
  if (entries.length === 0 || entries.map(([whole]) => whole).join('') !== plain) return null;
  const slots: StreamSlot[] = [];
  for (const [, days = '', hour = '', minute, half, endHour = '', endMinute, endHalf] of entries) {
    const weekdays = weekdaysIn(days);
    // In "7-10pm" the second half of the day is meant for both.
    const sharedHalf =
      Number(hour) % 12 < Number(endHour) % 12 && Number(hour) <= 12 ? endHalf : undefined;
    const start = minutesOf(hour, minute, half ?? sharedHalf);
    const end = minutesOf(endHour, endMinute, endHalf);
    if (!weekdays || start === null || end === null || start === end) return null;
    slots.push(...weekdays.map((weekday) => ({ weekday, start, end })));
  }
  return slots.sort((a, b) => a.weekday - b.weekday || a.start - b.start);
}

const timeOfDay = (minutes: number): string => clockTime(Math.floor(minutes / 60), minutes % 60);

export const streamSlotName = ({ weekday, start, end }: StreamSlot): string =>
  `${WEEKDAYS[weekday] ?? ''} ${timeOfDay(start)}-${timeOfDay(end)}`;

/** The slot's next stream. A start that daylight saving skips moves to the first time that exists. */
export function nextStream(slot: StreamSlot, timeZone: string, now: number): Span {
  const local = localClock(timeZone);
  /** How long the zone's clocks have to run from that time to the slot's start. */
  const wait = (time: number): number => {
    const { weekday, hour, minute } = local(time);
    return (
      ((((slot.weekday - weekday) * 24 - hour) * 60 + slot.start - minute) * MINUTE + WEEK) % WEEK
    );
  };
  const thisMinute = now - (now % MINUTE);
  const guess = thisMinute + wait(thisMinute);
  // The clocks may change before then, which shows as a small miss either way.
  const miss = wait(guess) > WEEK / 2 ? wait(guess) - WEEK : wait(guess);
  const from = wait(guess + miss) === 0 ? guess + miss : guess;
  return { from, length: ((slot.end - slot.start + MINUTES_A_DAY) % MINUTES_A_DAY) * MINUTE };
}
