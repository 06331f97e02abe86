import { MINUTE } from '../base/clock.ts';

/** Twitch's lists go on showing a stream as it was for up to so long. */
export const LISTS_LAG = 3 * MINUTE;

export const countsIn = (language: string, stream: { language: string }): boolean =>
  language === ALL_LANGUAGES || language === stream.language;

/** The `language` of figures that count every stream. */
export const ALL_LANGUAGES = '';

export interface LiveStream {
  userId: string;
  categoryId: string;
  viewers: number;
  language: string;
  startedAt: number | null;
}

export interface StreamPage {
  streams: LiveStream[];
  /** Null ends the list. So may a cursor, by leading to nothing. */
  cursor: string | null;
}

export interface StreamDirectory {
  /** One list for all the categories, most viewers first. */
  page(
    categoryIds: readonly [string, ...string[]],
    cursor: string | null,
    most?: number,
  ): Promise<StreamPage>;
  /** The streams of those who are live. */
  ofUsers(userIds: readonly string[]): Promise<LiveStream[]>;
}
