import type { Advice } from '../advice.ts';
import { categoryIdsOf, loadLibrary } from '../owned.ts';
import type { Problem } from '../problem.ts';
import { SetupNeeded } from '../twitch.ts';
import { count } from '../words.ts';
import type { ScanContext } from './context.ts';
import { matchLibrary } from './match-library.ts';
import { findOwnStream, noteOwnStream } from './own-stream.ts';
import { readLibrary, sourceReports, sourceTroubles } from './read-library.ts';
import { addToHistory, saveReadings, takeSnapshot, type Snapshot } from './snapshot.ts';

export interface ScanReport {
  takenAt: number;
  games: number;
  measured: number;
  /** The categories that could not be measured. */
  unknown: string[];
  /** What is wrong with the library's sources. */
  sourceTroubles: string[];
  matchFailure: string | null;
  measureFailure: string | null;
}

/** While a large library is being matched, a ranking is shown each time it has grown this much. */
const PREVIEW_GROWTH = 8;

export const noGames = (troubles: readonly string[]): Problem =>
  new SetupNeeded(
    ['No games were found.', ...troubles].join('\n'),
    troubles.length > 0
      ? 'Mend that and try again.'
      : "Add a file or your Steam key on the dashboard's Library page, or set LIBRARY_FILES.",
  );

/** Reads the libraries, matches what is new, and takes a snapshot. */
export async function runScan(context: ScanContext, before: Advice): Promise<ScanReport> {
  const { store, channelId, settings, report } = context;
  const channel = store.channel(channelId);

  report({ step: 'reading', done: 0, total: 1 });
  const { games, sources } = await readLibrary(
    await context.findSources(),
    await channel.sources(),
  );
  await channel.replaceSources(sources);
  await channel.saveRecord('sourceReports', sourceReports(sources));
  if (games.length === 0) {
    await context.publish();
    throw noGames(sourceTroubles(sources));
  }

  const previousRanks = Object.fromEntries(
    before.ranking.map(({ category, rank }) => [category.id, rank]),
  );
  const matchedCategories = async (): Promise<string[]> =>
    categoryIdsOf(await loadLibrary(store, channelId, games));

  async function save(snapshot: Snapshot, complete: boolean): Promise<void> {
    await noteOwnStream(context, snapshot, () => findOwnStream(context));
    await saveReadings(context, snapshot);
    if (complete) await addToHistory(context, snapshot);
    const { language } = settings;
    await channel.saveRecord('lastScan', {
      takenAt: snapshot.takenAt,
      previousRanks,
      complete,
      language,
    });
  }

  let previewedAt = 0;
  const matchFailure = await matchLibrary(context, games, async (done) => {
    if (done < previewedAt * PREVIEW_GROWTH) return;
    previewedAt = done;
    const preview = await takeSnapshot(context, await matchedCategories());
    if (preview.measured.size === 0) return;
    await save(preview, false);
    await context.publish();
  });
  const categoryIds = await matchedCategories();
  if (matchFailure && categoryIds.length === 0) throw matchFailure;

  const snapshot = await takeSnapshot(context, categoryIds);
  const { takenAt, measured, unknown, cause } = snapshot;
  if (cause && measured.size === 0) throw cause;
  await save(snapshot, true);
  if (settings.retention !== null) await store.prune(takenAt - settings.retention);
  return {
    ...{ takenAt, games: games.length, measured: measured.size, unknown },
    sourceTroubles: sourceTroubles(sources),
    matchFailure: matchFailure?.summary ?? null,
    measureFailure: cause?.summary ?? null,
  };
}

/** Measures what the scan could not, and gives its report as it stands afterwards. */
export async function catchUp(context: ScanContext, report: ScanReport): Promise<ScanReport> {
  const snapshot = await takeSnapshot(context, report.unknown);
  const { measured, unknown, cause } = snapshot;
  if (measured.size > 0) {
    await noteOwnStream(context, snapshot, () => findOwnStream(context));
    await saveReadings(context, snapshot);
    await addToHistory(context, snapshot);
  }
  return {
    ...report,
    measured: report.measured + measured.size,
    unknown,
    measureFailure: cause?.summary ?? null,
  };
}

/** What went wrong with Twitch without spoiling the whole scan. */
export function scanWarnings({ matchFailure, measureFailure, unknown }: ScanReport): string[] {
  const categories = count(unknown.length, 'category', 'categories');
  return [
    ...(matchFailure === null
      ? []
      : [`Some titles will be looked up at the next scan. ${matchFailure}`]),
    ...(measureFailure === null
      ? []
      : [`${categories} could not be measured and kept older figures. ${measureFailure}`]),
  ];
}
