import { addSighting, reachOf } from '../../core/my-streams/sightings.ts';
import { lastOf, type StreamLog } from '../../core/my-streams/stream-log.ts';
import type { DemoStream } from '../../simulator/demo/own-streams.ts';
import type { Channel } from '../channel.ts';
import type { DemoScene } from './scene.ts';

/** The streamer's games: how far down the scene's list each is, and how it used to be ranked. */
const GAMES = [
  { along: 0.42, rank: 2, outlook: 0.84 },
  { along: 0.25, rank: 24, outlook: 0.47 },
  { along: 0.56, rank: 5, outlook: 0.79 },
  { along: 0.03, rank: 34, outlook: 0.26 },
];
const RANKED = 36;

/** Stores what recording these streams would have left. The last of them is still live. */
export async function inventStreams(
  { store, own, collectorSettings }: Channel,
  { categories }: DemoScene,
  streams: readonly DemoStream[],
): Promise<void> {
  const games = GAMES.flatMap(({ along, ...pick }) => {
    const category = categories[Math.floor(along * categories.length)];
    return category ? { category, pick: { ...pick, of: RANKED } } : [];
  });
  const reach = reachOf(collectorSettings().interval);
  const logs: StreamLog[] = [];
  for (const { startedAt, moments } of streams) {
    for (const { at, game: index, viewers, followers } of moments) {
      const game = games[index];
      if (!game) continue;
      const sighting = { at, startedAt, viewers, categoryId: game.category.id };
      const part = lastOf(addSighting(logs, sighting, reach).parts);
      const total = { at, count: followers };
      const chatters = Math.max(part.chatters?.count ?? 0, Math.round(viewers / 2));
      part.pick = game.pick;
      part.followers = { first: part.followers?.first ?? total, last: total };
      part.chatters = { at, since: startedAt, count: chatters };
    }
  }
  await store.categories.save(games.map(({ category }) => ({ ...category, boxArtUrl: null })));
  await own.saveStreamLogs(logs);
}
