import type { OwnedGame } from '../core/library.ts';

type Known = Pick<OwnedGame, 'platform' | 'name'> & Partial<OwnedGame>;

/** A game from what a source knows of it. */
export function ownedGame({ platform, appId, name, ...rest }: Known): OwnedGame {
  const title = name.replace(/\s+/g, ' ').trim();
  return {
    platform,
    appId: appId ?? title,
    name: title,
    ...rest,
    playtimeMinutes: rest.playtimeMinutes ?? null,
    lastPlayed: rest.lastPlayed ?? null,
    installed: rest.installed ?? null,
  };
}
