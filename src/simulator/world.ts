import { createCatalogue, type Catalogue } from './catalogue.ts';
import { TIDY_PAGING, type Paging } from './paging.ts';

export interface SimUser {
  id: string;
  login: string;
  /** Two letters, `zh-hk`, `asl` or `other`. Empty for some channels that were never live. */
  language: string;
  followers: number;
  channel: { categoryId?: string; title?: string; tags?: string[] };
}

export interface SimStream {
  userId: string;
  categoryId: string;
  viewers: number;
  language: string;
  /** Left out where no test cares. Twitch gives a stream a new one after a drop, and a new id. */
  startedAt?: number;
}

/** What is true on the simulated Twitch. Tests and the demo change it as they go. */
export interface World {
  now: () => number;
  catalogue: Catalogue;
  streams: SimStream[];
  paging: Paging;
  /** IGDB's rows, in its own terms. */
  igdb: {
    externalGames: { id: number; external_game_source: number; uid: string; game: number }[];
    games: { id: number; themes?: number[]; version_parent?: number }[];
  };
  /** The category keeps its id and its streams. */
  renameCategory(id: string, name: string): void;
  /** Its id is then left out of answers without an error, like one that never was. */
  removeCategory(id: string): void;
  /** Finds the user, or makes them. */
  user(login: string): SimUser;
  /** The id stays, and the old login is free for anybody. */
  renameUser(login: string, newLogin: string): void;
  userById(id: string): SimUser | undefined;
}

const FIRST_USER_ID = 1000;

export function createWorld(now: () => number): World {
  const users = new Map<string, SimUser>();
  const byId = new Map<string, SimUser>();
  return {
    now,
    catalogue: createCatalogue([]),
    streams: [],
    igdb: { externalGames: [], games: [] },
    paging: { ...TIDY_PAGING },
    renameCategory(id, name) {
      this.catalogue = createCatalogue(
        this.catalogue.all.map((category) =>
          category.id === id ? { ...category, name } : category,
        ),
      );
    },
    removeCategory(id) {
      this.catalogue = createCatalogue(this.catalogue.all.filter((category) => category.id !== id));
      this.streams = this.streams.filter(({ categoryId }) => categoryId !== id);
    },
    renameUser(login, newLogin) {
      users.set(newLogin, Object.assign(this.user(login), { login: newLogin }));
      users.delete(login);
    },
    userById: (id) => byId.get(id),
    user(login) {
      const user = users.get(login) ?? {
        id: String(FIRST_USER_ID + byId.size),
        login,
        language: 'en',
        followers: 0,
        channel: {},
      };
      users.set(login, user);
      byId.set(user.id, user);
      return user;
    },
  };
}
