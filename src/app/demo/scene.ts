import { messageOf, Problem } from '../../core/base/problem.ts';
import type { SimCategory } from '../../simulator/catalogue.ts';
import { streamsAt } from '../../simulator/demo/audience.ts';
import { demoGames } from '../../simulator/demo/games.ts';
import { demoLibrary } from '../../simulator/demo/library.ts';
import { readSnapshot } from '../../simulator/recorded-snapshot.ts';
import type { SimStream } from '../../simulator/world.ts';

/** What the demo's Twitch shows. */
export interface DemoScene {
  categories: SimCategory[];
  /** The text of the streamer's list of games. */
  library: string;
  streamsAt(time: number): SimStream[];
  /** A recording is one moment, and has no past to make history from. */
  hasPast: boolean;
}

export function generatedScene(): DemoScene {
  const games = demoGames();
  return {
    categories: games,
    library: demoLibrary(games, Date.now()),
    streamsAt: (time) => games.flatMap((game) => streamsAt(game, time)),
    hasPast: true,
  };
}

export async function recordedScene(path: string): Promise<DemoScene> {
  try {
    const { categories, streams } = await readSnapshot(path);
    const library = categories.map(({ name }) => name).join('\n');
    return { categories, library, streamsAt: () => streams, hasPast: false };
  } catch (error) {
    throw new Problem(
      `The snapshot ${path} could not be read: ${messageOf(error)}.`,
      'It must be a UTF-8 CSV file with one stream a row: game_id, game_name, viewer_count.',
    );
  }
}
