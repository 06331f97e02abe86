// Every scan reads a channel's whole library on the thread that serves all channels, so it has a limit.
import { uploadSources } from '../../app/uploads.ts';
import { count } from '../../core/base/english.ts';
import { sum } from '../../core/base/lists.ts';
import { addedSources } from '../../core/library/added-games.ts';
import { SOURCE_REPORTS, type LibrarySource } from '../../core/library/sources.ts';
import { Refusal } from '../../dashboard/errors.ts';
import type { PostgresStore } from '../../store/postgres.ts';

/** A game counts once for each source that has it, since each keeps its own list. */
export const MOST_GAMES = 80_000;

/** The sources that a scan fetches. All others are stored as they arrive. */
const FETCHED = /^(steam$|retro:)/;

type Named = Pick<LibrarySource, 'id' | 'name'>;
/** By source id. */
type Sizes = Map<string, number>;

export class LibraryFull extends Refusal {
  constructor(why: string) {
    super(
      413,
      `A channel's library can hold ${count(MOST_GAMES, 'game')} on this server, and ${why}.`,
      'Nothing was changed. Give fewer games, or remove a file, a PC or a retro catalogue on the Library page.',
    );
  }
}

export const relaySourceId = (relayId: string): string => `relay:${relayId}`;

async function storedSizes(store: PostgresStore, channelId: string): Promise<Sizes> {
  const own = store.channel(channelId);
  const sizes: Sizes = new Map();
  for (const source of [...(await uploadSources(own)), ...(await addedSources(own))]) {
    sizes.set(source.id, (await source.read()).games.length);
  }
  for (const relay of await store.relays.list(channelId)) {
    sizes.set(relaySourceId(relay.id), (await store.relays.games(relay)).length);
  }
  return sizes;
}

async function fetchedSizes(store: PostgresStore, channelId: string): Promise<Sizes> {
  const reports = (await store.channel(channelId).record(SOURCE_REPORTS)) ?? [];
  return new Map(reports.filter(({ id }) => FETCHED.test(id)).map(({ id, games }) => [id, games]));
}

/** Only growth is refused, so a library that is over the limit already stays whole. */
function checkGrowth(sizes: Sizes, { id, name }: Named, games: number): void {
  const before = sizes.get(id) ?? 0;
  const others = sum([...sizes.values()]) - before;
  if (games <= before || others + games <= MOST_GAMES) return;
  const beside = others > 0 ? ` beside ${count(others, 'game')} from elsewhere` : '';
  throw new LibraryFull(`${name} has ${count(games, 'game')}${beside}`);
}

/** Throws when a file or a relay may not have so many games. */
export async function checkRoom(
  store: PostgresStore,
  channelId: string,
  source: Named,
  games: number,
): Promise<void> {
  const sizes = [
    ...(await storedSizes(store, channelId)),
    ...(await fetchedSizes(store, channelId)),
  ];
  checkGrowth(new Map(sizes), source, games);
}

/** Steam and the retro catalogues of one scan. One that does not fit fails, and keeps its last games. */
export async function withinLimit(
  store: PostgresStore,
  channelId: string,
  sources: readonly LibrarySource[],
): Promise<LibrarySource[]> {
  if (sources.length === 0) return [];
  const last = await fetchedSizes(store, channelId);
  const fetched: Sizes = new Map(sources.map(({ id }) => [id, last.get(id) ?? 0]));
  let stored: Promise<Sizes> | undefined;
  return sources.map((source) => ({
    ...source,
    async read() {
      const reading = await source.read();
      const games = reading.games.length;
      if (games > (fetched.get(source.id) ?? 0)) {
        const others = await (stored ??= storedSizes(store, channelId));
        checkGrowth(new Map([...others, ...fetched]), source, games);
      }
      fetched.set(source.id, games);
      return reading;
    },
  }));
}
