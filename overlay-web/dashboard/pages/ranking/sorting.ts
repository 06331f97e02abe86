import type { MyGame } from '../../../../src/core/views/my-games-view.ts';
import type { GameView } from '../../../../src/core/views/ranking-view.ts';
import { searchable } from '../../format.ts';
import type { Choices } from '../../parts/fields.tsx';

export interface Listed {
  game: GameView;
  mine: MyGame | undefined;
}

const DAY_MS = 24 * 60 * 60 * 1000;
const LAST = Number.MAX_SAFE_INTEGER;
const byName = new Intl.Collator('en', { numeric: true }).compare;

const minutesOf = ({ mine }: Listed): number | null => mine?.playtimeMinutes ?? null;

const daysSince = ({ mine }: Listed): number | null =>
  mine?.lastPlayed ? (Date.now() - Date.parse(mine.lastPlayed)) / DAY_MS : null;

/** Ties keep the order of rank, and what is unknown comes last. */
const ORDERS = {
  rank: (a, b) => a.game.rank - b.game.rank,
  outlook: (a, b) => b.game.outlook - a.game.outlook,
  score: (a, b) => b.game.score - a.game.score,
  position: (a, b) => (a.game.position ?? LAST) - (b.game.position ?? LAST),
  viewers: (a, b) => b.game.viewers - a.game.viewers,
  streams: (a, b) => a.game.streams - b.game.streams,
  playtime: (a, b) => (minutesOf(b) ?? -1) - (minutesOf(a) ?? -1),
  lastPlayed: (a, b) => (b.mine?.lastPlayed ?? '').localeCompare(a.mine?.lastPlayed ?? ''),
  name: (a, b) => byName(a.game.name, b.game.name),
} satisfies Record<string, (a: Listed, b: Listed) => number>;

/** Thumbnails that a viewer sees before scrolling. */
const FIRST_SCREEN = 12;

const FILTERS = {
  all: () => true,
  starred: ({ mine }) => mine?.starred === true,
  installed: ({ mine }) => mine?.installed === true,
  notInstalled: ({ mine }) => mine?.installed === false,
  spread: ({ game }) => !game.oneChannel,
  visible: ({ game }) => (game.position ?? game.streams + 1) <= FIRST_SCREEN,
  confident: ({ game }) => game.confidence !== 'low',
} satisfies Record<string, (listed: Listed) => boolean>;

const within = (value: number | null, from: number, below = Infinity): boolean =>
  value !== null && value >= from && value < below;

const PLAYED = {
  any: () => true,
  // Some launchers count no minutes, and still know when a game was last started.
  never: (listed) => minutesOf(listed) === 0 && daysSince(listed) === null,
  little: (listed) => within(minutesOf(listed), 0, 2 * 60),
  much: (listed) => within(minutesOf(listed), 10 * 60),
  lately: (listed) => within(daysSince(listed), -Infinity, 30),
  longAgo: (listed) => within(daysSince(listed), 182),
  unknown: (listed) => minutesOf(listed) === null,
} satisfies Record<string, (listed: Listed) => boolean>;

export interface Selection {
  query: string;
  /** Empty for all. */
  platform: string;
  filter: keyof typeof FILTERS;
  played: keyof typeof PLAYED;
  order: keyof typeof ORDERS;
}

export const EVERYTHING: Selection = {
  query: '',
  platform: '',
  filter: 'all',
  played: 'any',
  order: 'rank',
};

export const ORDER_CHOICES: Choices<Selection['order']> = [
  ['rank', 'Rank'],
  ['outlook', 'Outlook'],
  ['score', 'Score now'],
  ['position', 'Your place'],
  ['viewers', 'Most viewers'],
  ['streams', 'Fewest streams'],
  ['playtime', 'Most played'],
  ['lastPlayed', 'Last played'],
  ['name', 'Name'],
];

export const FILTER_CHOICES: Choices<Selection['filter']> = [
  ['all', 'All games'],
  ['starred', 'Starred'],
  ['installed', 'Installed'],
  ['notInstalled', 'Not installed'],
  ['spread', 'No big channel'],
  ['visible', `You in the top ${FIRST_SCREEN}`],
  ['confident', 'Enough history'],
];

export const PLAYED_CHOICES: Choices<Selection['played']> = [
  ['any', 'Any'],
  ['never', 'Never'],
  ['little', 'Under 2 hours'],
  ['much', '10 hours or more'],
  ['lately', 'In the last month'],
  ['longAgo', 'Not for 6 months'],
  ['unknown', 'Playtime unknown'],
];

export function select(
  games: readonly GameView[],
  myGames: readonly MyGame[],
  selection: Selection,
): Listed[] {
  const byId = new Map(myGames.map((mine) => [mine.categoryId, mine]));
  const { query, platform, filter, played, order } = selection;
  const wanted = searchable(query);
  return games
    .filter((game) => platform === '' || game.platforms.includes(platform))
    .filter((game) => wanted === '' || searchable(game.name).includes(wanted))
    .map((game) => ({ game, mine: byId.get(game.categoryId) }))
    .filter(FILTERS[filter])
    .filter(PLAYED[played])
    .sort(ORDERS[order]);
}
