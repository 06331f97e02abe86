import { z } from 'zod';
import { isoTime } from '../base/clock.ts';
import { HIDDEN_BY, type LibraryEntry } from '../library/entries.ts';
import { gameKey } from '../library/owned-game.ts';
import { sourceReportSchema } from '../library/sources.ts';
import { MATCH_METHODS } from '../matching/match.ts';
import { timeSchema } from './field-schemas.ts';

const ownedGameSchema = z.object({
  key: z.string(),
  platform: z.string(),
  appId: z.string(),
  name: z.string(),
  playtimeMinutes: z.number().nullable(),
  lastPlayed: timeSchema.nullable(),
  installed: z.boolean().nullable(),
  imageUrl: z.string().nullable(),
  hidden: z.boolean(),
  hiddenBy: z.enum(HIDDEN_BY).nullable(),
  skippedUntil: timeSchema.nullable(),
  starred: z.boolean(),
  isNew: z.boolean().describe('Found since the streamer last reviewed the library.'),
});
export type OwnedGameView = z.infer<typeof ownedGameSchema>;

const matchSchema = z.object({
  name: z.string(),
  platform: z.string(),
  categoryId: z.string().nullable(),
  categoryName: z.string().nullable(),
  method: z.enum(MATCH_METHODS).nullable(),
  doubtful: z.boolean(),
});
export type MatchView = z.infer<typeof matchSchema>;

const libraryGameSchema = ownedGameSchema
  .extend({
    ...matchSchema.shape,
    boxArtUrl: z.string().nullable(),
    lookedUp: z.boolean().describe('Twitch has been asked for its category.'),
  })
  .describe('An owned game with its match. Null is "not known".');
export type LibraryGame = z.infer<typeof libraryGameSchema>;

export const librarySchema = z.object({
  sources: z.array(sourceReportSchema),
  games: z.array(libraryGameSchema),
});
export type LibraryView = z.infer<typeof librarySchema>;

export const addedGameSchema = z.object({
  withheld: z.boolean().describe('It is not shown, since it or a copy of it is hidden or skipped.'),
});
export type AddedGameView = z.infer<typeof addedGameSchema>;

export function ownedGameView({ game, marks, hiddenBy }: LibraryEntry, now: number): OwnedGameView {
  const { platform, appId, name, playtimeMinutes, lastPlayed, installed } = game;
  const { skippedUntil = 0, reviewed } = marks;
  return {
    platform,
    appId,
    name,
    playtimeMinutes,
    lastPlayed: lastPlayed === null ? null : isoTime(lastPlayed),
    installed,
    key: gameKey(game),
    imageUrl: game.imageUrl ?? null,
    hidden: hiddenBy !== null,
    hiddenBy,
    skippedUntil: skippedUntil > now ? isoTime(skippedUntil) : null,
    starred: marks.starred === true,
    isNew: reviewed !== true,
  };
}

export function matchView({ game, match, category }: LibraryEntry): MatchView {
  const found = match?.categoryId === null ? null : match;
  return {
    name: game.name,
    platform: game.platform,
    categoryId: category?.id ?? null,
    categoryName: category?.name ?? null,
    method: found?.method ?? null,
    doubtful: found?.doubtful ?? false,
  };
}

export const libraryGame = (entry: LibraryEntry, now: number): LibraryGame =>
  Object.assign(ownedGameView(entry, now), matchView(entry), {
    boxArtUrl: entry.category?.boxArtUrl ?? entry.game.imageUrl ?? null,
    lookedUp: entry.match !== null,
  });
