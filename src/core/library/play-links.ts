// The addresses with which launchers start a game. An id may come from anybody's file or relay, so
// a link is made only of one that has its launcher's exact form.
import type { OwnedGame, StartsBy } from './owned-game.ts';

export interface PlayLink {
  url: string;
  launcher: string;
  /** False where the launcher only opens the game's page, which has its own Play button. */
  starts: boolean;
}

interface Scheme {
  launcher: string;
  id: RegExp;
  url: (id: string) => string;
  opensPageOnly?: true;
}

const NUMBER = /^[1-9]\d{0,9}$/;

/** Steam has a shortcut's own id in the upper half of 64 bits, and this kind of game in the lower. */
const SHORTCUT_KIND = 0x0200_0000n;
const shortcutGameId = (id: string): bigint =>
  BigInt.asUintN(64, BigInt(id) << 32n) | SHORTCUT_KIND;

/** These take the store's own id of a game, and go by its `platform`. */
const STORES = {
  steam: { launcher: 'Steam', id: /^[1-9]\d{0,6}$/, url: (id) => `steam://rungameid/${id}` },
  epic: {
    launcher: 'the Epic Games Launcher',
    // The app's name, after its namespace and catalogue id where those are known.
    id: /^(?:[\w-]{1,64}:[\w-]{1,64}:)?[\w-]{1,64}$/,
    url: (id) =>
      `com.epicgames.launcher://apps/${encodeURIComponent(id)}?action=launch&silent=true`,
  },
  gog: {
    launcher: 'GOG Galaxy',
    id: NUMBER,
    url: (id) => `goggalaxy://openGameView/${id}`,
    opensPageOnly: true,
  },
  uplay: { launcher: 'Ubisoft Connect', id: NUMBER, url: (id) => `uplay://launch/${id}/0` },
  origin: {
    launcher: 'the EA app',
    id: /^\w[\w.:-]{0,63}$/,
    url: (id) => `origin2://game/launch?offerIds=${encodeURIComponent(id)}`,
  },
  amazon: {
    launcher: 'Amazon Games',
    id: /^(?:amzn1\.adg\.product\.)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/,
    url: (id) => `amazon-games://play/${id}`,
  },
} satisfies Record<string, Scheme>;

/** These have ids of their own, which their readers give as `startsBy`. */
const OTHERS = {
  shortcut: {
    launcher: 'Steam',
    id: NUMBER,
    url: (id) => `steam://rungameid/${shortcutGameId(id)}`,
  },
  heroic: {
    launcher: 'Heroic',
    id: /^(?:legendary|gog|nile|zoom|sideload)\/\w[\w.-]{0,79}$/,
    url: (id) => `heroic://launch/${id}`,
  },
  lutris: { launcher: 'Lutris', id: NUMBER, url: (id) => `lutris:rungameid/${id}` },
  itch: { launcher: 'itch', id: /^\w[\w-]{0,63}$/, url: (id) => `itch://caves/${id}/launch` },
} satisfies Record<string, Scheme>;

const BY_STORE = new Map<string, Scheme>(Object.entries(STORES));
const BY_LAUNCHER = new Map<string, Scheme>([...BY_STORE, ...Object.entries(OTHERS)]);

function linkOf(schemes: ReadonlyMap<string, Scheme>, { launcher, id }: StartsBy): PlayLink | null {
  const scheme = schemes.get(launcher);
  return scheme?.id.test(id)
    ? { url: scheme.url(id), launcher: scheme.launcher, starts: !scheme.opensPageOnly }
    : null;
}

/** A source that has no id gives the title in its place, which may look like one. */
export const playLinkOf = ({ platform, appId, name, startsBy }: OwnedGame): PlayLink | null =>
  (startsBy && linkOf(BY_LAUNCHER, startsBy)) ??
  (appId === name ? null : linkOf(BY_STORE, { launcher: platform, id: appId }));
