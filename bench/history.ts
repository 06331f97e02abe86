// 90 days of quarter-hourly history, a third of the games live at a time, beside a baseline of one
// indexed row for each game and snapshot that is scanned at query time.
//
//   tsx bench/history.ts [games] [--no-baseline]
import Database from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { rankStandings } from '../src/core/advice/advise.ts';
import { loadAdvice } from '../src/core/advice/latest-advice.ts';
import { findOpportunities } from '../src/core/advice/opportunities.ts';
import { DAY, HOUR, MINUTE } from '../src/core/base/clock.ts';
import { figuresOf } from '../src/core/scoring/figures.ts';
import { hourOf, OUTLOOK_MEMORY, outlookOf, patternOf } from '../src/core/scoring/outlook.ts';
import { scoreOrZero } from '../src/core/scoring/score.ts';
import { collectorSettings } from '../src/settings/conversions.ts';
import { parseSettings } from '../src/settings/definitions.ts';
import { openSqliteStore } from '../src/store/sqlite.ts';
import { timedRuns } from './measuring.ts';
import { scratchFolder } from './product.ts';

const INTERVAL = 15 * MINUTE;
const NOW = Date.UTC(2026, 3, 1, 18);
const START = NOW - 90 * DAY;
const games = Number(process.argv[2] ?? 1000);
const option = (name: string) => process.argv.find((arg) => arg.startsWith(`--${name}`));
const settings = collectorSettings(parseSettings(), false);
const categories = Array.from({ length: games }, (_, index) => ({
  id: String(100_000_000 + index),
  name: `Game ${index}`,
  boxArtUrl: null,
  platforms: ['list'],
  titles: [],
}));

/** Audiences with Twitch's long tail, from a single stream to hundreds. */
const AUDIENCES = Array.from({ length: 997 }, (_, index) => {
  const streams = Math.ceil(300 ** ((index / 997) ** 2));
  return Array.from({ length: streams }, (_, place) =>
    Math.floor((1 + (index % 7)) * (streams / (place + 1)) ** 1.1),
  );
});
const FIGURES = AUDIENCES.map(figuresOf);
const EMPTY = figuresOf([]);
const audienceAt = (game: number, time: number) =>
  (game + Math.floor(time / (3 * HOUR))) % 3 === 0
    ? (game * 31 + ((time / INTERVAL) % 41)) % 997
    : -1;
const snapshotAt = (takenAt: number) =>
  categories.map(({ id }, game) => ({
    categoryId: id,
    takenAt,
    ...(FIGURES[audienceAt(game, takenAt)] ?? EMPTY),
  }));
const live = categories.filter((_, game) => audienceAt(game, NOW) >= 0);
const empty = categories.filter((_, game) => audienceAt(game, NOW) < 0);

async function fill(dir: string) {
  const store = await openSqliteStore(dir);
  for (let day = START; day < NOW; day += DAY) {
    const times = Array.from({ length: DAY / INTERVAL }, (_, step) => day + step * INTERVAL);
    await store.history.add('', times.flatMap(snapshotAt), INTERVAL);
  }
  const channel = store.channel('bench');
  await store.categories.save(categories);
  await store.readings.save(
    '',
    categories.map(({ id }, game) => ({
      categoryId: id,
      takenAt: NOW,
      viewerCounts: AUDIENCES[audienceAt(game, NOW)] ?? [],
    })),
  );
  await channel.replaceSources([
    { id: 'list', games: categories.map(({ name }) => ({ platform: 'list', appId: name, name })) },
  ]);
  await channel.saveMatches(
    new Map(
      categories.map(({ id, name }) => [
        `list:${name}`,
        { title: name, categoryId: id, method: 'exact' },
      ]),
    ),
  );
  await channel.saveRecord('lastScan', {
    takenAt: NOW,
    previousRanks: {},
    language: '',
  });
  await store.close();
}

/** Runs in a process of its own, so that the filling does not count as its memory. */
async function measureProduct(dir: string) {
  const megabytes = statSync(join(dir, 'bestgame.db')).size / 1e6;
  const store = await openSqliteStore(dir);
  const standings = snapshotAt(NOW).map((figures, game) => ({
    category: categories[game],
    figures,
    measuredAt: NOW,
  }));
  const results = {
    opportunities: await timedRuns(5, async () =>
      findOpportunities(
        empty,
        await store.history.totals(
          '',
          empty.map(({ id }) => id),
        ),
        settings.opportunities,
      ),
    ),
    outlook: await timedRuns(5, () =>
      rankStandings(store, settings, { standings, takenAt: NOW, from: NOW }),
    ),
    'all advice': await timedRuns(5, () => loadAdvice(store, 'bench', settings, NOW)),
    saving: await timedRuns(5, (run) =>
      store.history.add('', snapshotAt(NOW + run * INTERVAL), INTERVAL),
    ),
    pruning: await timedRuns(5, (run) => store.prune(START + (run + 1) * 5 * HOUR)),
  };
  await store.close();
  console.log(
    JSON.stringify({ megabytes, results, peakMegabytes: process.resourceUsage().maxRSS / 1000 }),
  );
}

async function measureBaseline(path: string) {
  const db = new Database(path);
  db.exec(`pragma journal_mode = off; pragma synchronous = off; pragma cache_size = -500000;
    create table snapshots (taken_at integer, game_id text, viewers integer, streams integer);
    create index by_game on snapshots (game_id, taken_at); begin`);
  const insert = db.prepare('insert into snapshots values (?, ?, ?, ?)');
  for (let time = START; time < NOW; time += INTERVAL) {
    for (const { categoryId, viewers, streams } of snapshotAt(time)) {
      insert.run(time / 1000, categoryId, viewers, streams);
    }
  }
  db.exec('commit');
  const totals =
    db.prepare(`select count(*) snapshots, sum(streams > 0) liveSnapshots, max(viewers) peakViewers,
    sum(viewers) viewers, sum(streams) streams from snapshots where game_id = ?`);
  const recent = db.prepare(
    'select taken_at, viewers, streams from snapshots where game_id = ? and taken_at >= ?',
  );

  function outlook({ id }) {
    const firstHour = hourOf(NOW - OUTLOOK_MEMORY);
    const scores = new Float64Array(OUTLOOK_MEMORY / HOUR);
    for (const { taken_at, viewers, streams } of recent.all(id, (NOW - OUTLOOK_MEMORY) / 1000)) {
      scores[hourOf(taken_at * 1000) - firstHour] +=
        scoreOrZero({ viewers, streams, spread: null }) / (HOUR / INTERVAL);
    }
    return outlookOf(
      patternOf({ firstHour, scores }),
      { score: 1, at: NOW },
      { from: NOW, length: settings.horizon },
    );
  }
  const results = {
    opportunities: await timedRuns(3, () =>
      findOpportunities(
        empty,
        new Map(empty.map(({ id }) => [id, totals.get(id)])),
        settings.opportunities,
      ),
    ),
    outlook: await timedRuns(3, () => live.map(outlook)),
  };
  db.close();
  return { megabytes: statSync(path).size / 1e6, results };
}

const filled = option('measure=')?.slice('--measure='.length);
if (filled) {
  await measureProduct(filled);
} else {
  const dir = scratchFolder();
  await fill(dir);
  const args = [...process.execArgv, process.argv[1], String(games), `--measure=${dir}`];
  const product = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  const baseline = option('no-baseline') ? null : await measureBaseline(join(dir, 'baseline.db'));

  const beside = (ours: number, theirs?: number) =>
    theirs ? `, baseline ${theirs.toFixed(0)} (${(theirs / ours).toFixed(1)} times)` : '';
  console.log(`${games} games, 90 days. Peak memory ${product.peakMegabytes.toFixed(0)} MB`);
  console.log(
    `file: ${product.megabytes.toFixed(0)} MB${beside(product.megabytes, baseline?.megabytes)}`,
  );
  for (const [work, { took, stall }] of Object.entries(product.results)) {
    console.log(
      `${work}: ${took.toFixed(0)} ms${beside(took, baseline?.results[work]?.took)}; longest stall ${stall.toFixed(0)} ms`,
    );
  }
}
