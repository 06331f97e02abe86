import { eachInSlices } from '../base/in-slices.ts';

/** A launcher of play-links.ts, and what it knows a game by. Neither is checked until it is used. */
export interface StartsBy {
  launcher: string;
  id: string;
}

export interface OwnedGame {
  /** The store in lower case (`steam`, `gog`), or `list` for a title that names no store. */
  platform: string;
  /** The store's own id. A source that has none uses the title. */
  appId: string;
  name: string;
  /** Here and below, null means that the source does not say. */
  playtimeMinutes: number | null;
  lastPlayed: number | null;
  installed: boolean | null;
  /** The source's own box art. */
  imageUrl?: string;
  /** Hidden or private in the launcher, or adults-only by the store's data. */
  startsHidden?: 'launcher' | 'adult';
  /** Where the store and its id are not enough to start the game. */
  startsBy?: StartsBy;
}

export const gameKey = ({ platform, appId }: OwnedGame): string => `${platform}:${appId}`;

/** The launcher that has it installed, if only one has. */
function startsByOf(a: OwnedGame, b: OwnedGame): StartsBy | undefined {
  if (Boolean(a.installed) === Boolean(b.installed)) return a.startsBy ?? b.startsBy;
  return (a.installed ? a : b).startsBy;
}

const greater = (a: number | null, b: number | null): number | null =>
  a === null || b === null ? (a ?? b) : Math.max(a, b);

/** The game under its known name, with the most that either entry says. */
export const withCopy = (known: OwnedGame, copy: OwnedGame): OwnedGame => ({
  ...known,
  imageUrl: known.imageUrl ?? copy.imageUrl,
  startsHidden: known.startsHidden ?? copy.startsHidden,
  startsBy: startsByOf(known, copy),
  playtimeMinutes: greater(known.playtimeMinutes, copy.playtimeMinutes),
  lastPlayed: greater(known.lastPlayed, copy.lastPlayed),
  installed: known.installed === true ? true : (copy.installed ?? known.installed),
});

/** One entry for a game that several sources know, with the most that any of them knows. */
export async function mergeGames(
  sources: readonly { games: readonly OwnedGame[] }[],
): Promise<OwnedGame[]> {
  const merged = new Map<string, OwnedGame>();
  for (const { games } of sources) {
    await eachInSlices(games, (game) => {
      const key = gameKey(game);
      const known = merged.get(key);
      merged.set(key, known ? withCopy(known, game) : game);
    });
  }
  return [...merged.values()];
}
