import { groupBy } from '../../core/base/lists.ts';
import { gameKey, withCopy, type OwnedGame } from '../../core/library/owned-game.ts';

type Known = Pick<OwnedGame, 'platform' | 'name'> & Partial<OwnedGame>;

/** A game from what a source knows of it. */
export function ownedGame(known: Known): OwnedGame {
  const { platform, imageUrl, startsHidden, startsBy } = known;
  const name = known.name
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
  return {
    platform,
    appId: known.appId ?? idFromTitle(platform, name),
    name,
    playtimeMinutes: known.playtimeMinutes ?? null,
    lastPlayed: known.lastPlayed ?? null,
    installed: known.installed ?? null,
    ...(imageUrl?.startsWith('https://') && { imageUrl }),
    ...(startsHidden && { startsHidden }),
    ...(startsBy && { startsBy }),
  };
}

export const hasNumericIds = (platform: string): boolean =>
  platform === 'steam' || platform === 'gog';

/** The game called 140 must not pass for Steam's app 140. */
const idFromTitle = (platform: string, name: string): string =>
  hasNumericIds(platform) && /^\d+$/.test(name) ? `title:${name}` : name;

/** The themes that GOG Galaxy and its exporter give are IGDB's. */
export const hasAdultTheme = (themes = ''): boolean => /\berotic\b/i.test(themes);

export function hiddenBecause(marks: {
  hidden?: boolean;
  adult?: boolean;
}): OwnedGame['startsHidden'] {
  if (marks.adult) return 'adult';
  return marks.hidden ? 'launcher' : undefined;
}

/** One entry for each game of a source, under its first name, with the most that any entry says. */
export function withoutRepeats(games: readonly OwnedGame[], identity = gameKey): OwnedGame[] {
  return [...groupBy(games, identity).values()].map((entries) => entries.reduce(withCopy));
}
