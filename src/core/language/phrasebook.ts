// Puts values into the words of one language, for chat and for the overlay.
import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { formatToParts, IntlMessageFormat } from 'intl-messageformat';
import { formattersFor } from './formatters.ts';
import { languageName, LANGUAGES, type Language } from './languages.ts';
import type { Catalogue, MessageKey, ValuesFor } from './messages.ts';

/** A stretch of a message: plain text, or what stands between `<b>` and `</b>`. */
export type Run = string | { strong: string };

/** Values are other people's text, and are never read as part of a message. */
export interface Phrasebook {
  language: Language;
  say: <Key extends MessageKey>(key: Key, ...values: ValuesFor<Key>) => string;
  /** For a message in which something stands out. */
  runs: <Key extends MessageKey>(key: Key, ...values: ValuesFor<Key>) => Run[];
  list: (items: readonly string[]) => string;
  /** Every digit: 12,345. */
  whole: (value: number) => string;
  /** 987, 1.2K, 46K. */
  compact: (value: number) => string;
  percent: (fraction: number) => string;
  duration: (amount: number, unit: 'second' | 'minute' | 'hour' | 'day') => string;
  /** In short. 0 is Monday. */
  weekday: (day: number) => string;
  /** Takes one of Twitch's codes. */
  languageName: (code: string) => string;
}

const textOf = (run: Run): string => (typeof run === 'string' ? run : run.strong);
const strong = (runs: Run[]): Run => ({ strong: runs.map(textOf).join('') });

export function createPhrasebook(language: Language, catalogue: Catalogue): Phrasebook {
  const formatters = formattersFor(language);
  const parsed = new Map<string, MessageFormatElement[]>();

  // An `IntlMessageFormat` object would load Intl's tables, whatever the message.
  function render(message: string, values: object = {}): Run[] {
    const elements = parsed.get(message) ?? parse(message);
    parsed.set(message, elements);
    const all = { ...values, b: strong };
    return formatToParts<Run>(elements, language, formatters, IntlMessageFormat.formats, all).map(
      ({ value }) => value,
    );
  }
  const text = (message: string, values?: object): string =>
    render(message, values).map(textOf).join('');

  return {
    language,
    say: (key, ...[values]) => text(catalogue[key], values),
    runs: (key, ...[values]) => render(catalogue[key], values),
    list: (items) => items.join(catalogue.comma),
    whole: (value) => text('{value, number, integer}', { value }),
    compact: (value) => text('{value, number, ::compact-short}', { value }),
    percent: (fraction) => text('{fraction, number, percent}', { fraction }),
    duration: (amount, unit) =>
      text(`{amount, number, ::unit/${unit} unit-width-full-name precision-integer}`, { amount }),
    weekday: (day) =>
      // 2024 began on a Monday.
      new Date(Date.UTC(2024, 0, 1 + day)).toLocaleDateString(language, {
        weekday: 'short',
        timeZone: 'UTC',
      }),
    languageName: (code) =>
      code === 'asl' || code === 'other'
        ? catalogue[`language.${code}`]
        : languageName(code, language),
  };
}

export const loadPhrasebook = async (language: Language): Promise<Phrasebook> =>
  createPhrasebook(language, (await LANGUAGES[language].load()).default);
