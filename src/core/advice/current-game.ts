import { recordName } from '../base/storage.ts';
import { LIVE_STREAM } from '../history/own-streams.ts';
import { figuresOf } from '../scoring/figures.ts';
import type { Category } from '../twitch/categories.ts';
import { countsIn, LISTS_LAG } from '../twitch/streams.ts';
import { appraise, positionAmong, type RankedGame } from './ranking.ts';
import { rivalCounts, type Viewpoint } from './standings.ts';

/** What the streamer is live in, and where they really stand there. */
export interface CurrentGame {
  category: Category;
  ownViewers: number;
  /** By viewers, among `streams`, which counts their own. */
  place: number;
  streams: number;
  /** Null when nobody else is live there. */
  scored: Pick<RankedGame, 'score' | 'outlook' | 'oneChannel'> | null;
  measuredAt: number;
}

/** The last change of category that bestgame made. */
export const LAST_SWITCH = recordName<{ category: Category; at: number }>('lastSwitch');

/** Null when they are not live, or their category is hidden or was not measured with them in it. */
export async function loadCurrentGame(
  { store, channelId, language }: Viewpoint,
  hiddenIds: ReadonlySet<string>,
  ranking: readonly RankedGame[],
  horizon: number,
): Promise<CurrentGame | null> {
  const own = await store.channel(channelId).record(LIVE_STREAM);
  if (!own) return null;
  const switched = await store.channel(channelId).record(LAST_SWITCH);
  const moved =
    switched && switched.category.id !== own.categoryId && own.takenAt < switched.at + LISTS_LAG;
  const id = moved ? switched.category.id : own.categoryId;
  if (hiddenIds.has(id)) return null;

  const category = moved ? switched.category : (await store.categories.get([id])).get(id);
  const reading = (await store.readings.get(language, [id])).get(id);
  if (!category || !reading || (!moved && reading.takenAt !== own.takenAt)) return null;

  const rivals = rivalCounts(reading, !moved && countsIn(language, own) ? own : undefined);
  const measuredAt = Math.min(own.takenAt, reading.takenAt);
  const candidate = { figures: figuresOf(rivals), measuredAt };
  return {
    category,
    ownViewers: own.viewers,
    place: positionAmong(rivals, own.viewers),
    streams: rivals.length + 1,
    scored:
      ranking.find((game) => game.category.id === id) ??
      appraise(candidate, undefined, { from: measuredAt, length: horizon }),
    measuredAt,
  };
}
