import { Command, InvalidArgumentError } from 'commander';
import type { Channel } from '../../app/channel.ts';
import { count } from '../../core/base/english.ts';
import { clockTime, isTimeZone, WEEKDAYS } from '../../core/base/local-time.ts';
import { Problem } from '../../core/base/problem.ts';
import { HOURS_A_WEEK } from '../../core/history/coverage.ts';
import { HEATMAP_DAYS, measuredHours, type HeatmapCell } from '../../core/history/heatmap.ts';
import { findByTitle } from '../../core/matching/find-by-title.ts';
import { indexTitles } from '../../core/matching/title-index.ts';
import { loadGameWeek, type GameWeek } from '../../core/planning/game-week.ts';
import { points } from '../../core/scoring/score.ts';
import type { Category } from '../../core/twitch/categories.ts';
import type { BestTimes, GoodHour } from '../../core/views/best-times-view.ts';
import { categoryView } from '../../core/views/category-view.ts';
import { print, printJson } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';
import { atOption, storedAdvice, type AtOption } from './stored-advice.ts';

const SHADES = ['__', '░░', '▒▒', '▓▓', '██'];
const UNKNOWN = ' ·';

const shade = (cell: HeatmapCell | null): string =>
  cell
    ? (SHADES[Math.min(Math.floor(cell.avgScore * SHADES.length), SHADES.length - 1)] ?? '')
    : UNKNOWN;

const NO_BEST_TIME: Record<Exclude<BestTimes['verdict'], 'hours'>, string> = {
  level: 'No best time: the hours when you could be live are all about as good.',
  'never-live': 'No best time: it seldom has a stream when you could be live.',
  'too-little': 'No best time yet: that takes three days of history.',
};

const hourName = ({ weekday, hour, score }: GoodHour): string =>
  `${WEEKDAYS[weekday ?? -1] ?? 'any day'} ${clockTime(hour)} (${points(score)})`;

function verdict({ heatmap, bestTimes }: GameWeek): string {
  if (measuredHours(heatmap.cells) === 0) {
    return 'Nothing was measured in these days. --days and --at reach older history.';
  }
  return bestTimes.verdict === 'hours'
    ? `Best times: ${bestTimes.hours.map(hourName).join(', ')}`
    : NO_BEST_TIME[bestTimes.verdict];
}

function draw(name: string, week: GameWeek): string {
  const { cells, timeZone, days } = week.heatmap;
  const hours = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2));
  const legend = SHADES.map((mark, index) => `${mark} from ${(index * 100) / SHADES.length}`);
  return [
    `${name}: average score over ${count(days, 'day')}, in ${timeZone}`,
    `    ${hours.join(' ')}`,
    ...WEEKDAYS.map((day, index) => `${day} ${(cells[index] ?? []).map(shade).join(' ')}`),
    [...legend, `${UNKNOWN.trim()} not measured`].join('   '),
    `Measured: ${measuredHours(cells)} of the week's ${HOURS_A_WEEK} hours.`,
    verdict(week),
  ].join('\n');
}

/** Of the library first, and then of all history, which may have been imported. */
async function findGame(channel: Channel, title: string): Promise<Category> {
  const { store, collectorSettings } = channel;
  const inHistory = await store.categories.get(
    await store.history.categoryIds(collectorSettings().language),
  );
  const owned = (await storedAdvice(channel)).categories;
  const all = [
    ...owned,
    ...[...inHistory.values()].map((category) => ({ ...category, titles: [] })),
  ];
  const game =
    all.find(({ id, name }) => name === title || id === title) ??
    findByTitle(title, await indexTitles(all))[0];
  if (game) return game;
  throw new Problem(
    `There is no history of a game called "${title}".`,
    '"bestgame matches" lists your categories.',
  );
}

function parseDays(text: string): number {
  if (/^[1-9]\d{0,4}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 1 or more.');
}

function parseZone(text: string): string {
  if (isTimeZone(text)) return text;
  throw new InvalidArgumentError('It must be a time zone such as Europe/Berlin or UTC.');
}

export const heatmap = (): Command =>
  new Command('heatmap')
    .description("draw a game's week, hour by hour")
    .argument('<game...>', 'its name or category id')
    .option('--days <days>', 'how far to look back', parseDays, HEATMAP_DAYS)
    .option('--tz <zone>', 'the time zone', parseZone)
    .addOption(atOption())
    .addOption(jsonOption())
    .action(
      (
        words: string[],
        { days, tz, at, json }: JsonOption & AtOption & { days: number; tz?: string },
      ) =>
        withChannel(async (channel) => {
          const category = await findGame(channel, words.join(' '));
          const { language, timeZone } = channel.collectorSettings();
          const until = at ?? channel.clock.now();
          const week = await loadGameWeek(
            {
              history: channel.store.history,
              own: channel.own,
              schedule: channel.settings.get().STREAM_SCHEDULE ?? [],
              settings: { language, timeZone: tz ?? timeZone },
            },
            category.id,
            until,
            days,
          );
          if (json) {
            printJson({ ...categoryView(category), ...week.heatmap, bestTimes: week.bestTimes });
          } else {
            print(draw(category.name, week));
          }
        }),
    );
