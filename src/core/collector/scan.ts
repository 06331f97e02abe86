import type { Advice } from '../advice.ts';
import type { OwnedGame } from '../library.ts';
import { categoryIdsOf, loadLibrary } from '../owned.ts';
import type { Problem } from '../problem.ts';
import { SetupNeeded } from '../twitch.ts';
import { count } from '../words.ts';
import type { ScanContext } from './context.ts';
import { matchLibrary } from './match-library.ts';
import { findStreamsOf } from './own-stream.ts';
import { readLibrary, sourceReports, sourceTroubles, type LibraryReading } from './read-library.ts';
import { noteUnlisted, pruneOld, saveSnapshot, takeSnapshot, type Snapshot } from './snapshot.ts';
import { settlesTopTen } from './top-ten.ts';

export interface ScanReport {
  takenAt: number;
  games: number;
  measured: number;
  /** The categories that could not be measured. */
  unknown: string[];
  /** What is wrong with the library's sources. */
  sourceTroubles: string[];
  /** How many of them could not be read, and kept their games from last time. */
  unreadSources: number;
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

async function storeLibrary({
  store,
  channelId,
  findSources,
  report,
}: ScanContext): Promise<LibraryReading> {
  const channel = store.channel(channelId);
  report({ step: 'reading', done: 0, total: 1 });
  const reading = await readLibrary(await findSources(), await channel.sources());
  await channel.replaceSources(reading.sources);
  await channel.saveRecord('sourceReports', sourceReports(reading.sources));
  return reading;
}

const matchedCategories = async (
  { store, channelId }: ScanContext,
  games: readonly OwnedGame[],
): Promise<string[]> => categoryIdsOf(await loadLibrary(store, channelId, games));

/** A scan up to its snapshot: reads the libraries, matches what is new, and names the categories. */
export async function prepareScan(context: ScanContext): Promise<string[]> {
  const { games } = await storeLibrary(context);
  await matchLibrary(context, games, () => Promise.resolve());
  return matchedCategories(context, games);
}

/** Makes the snapshot of that time the channel's latest. */
export function recordScan(
  { store, channelId, settings }: ScanContext,
  before: Advice,
  takenAt: number,
  complete = true,
): Promise<void> {
  const previousRanks = Object.fromEntries(
    before.ranking.map(({ category, rank }) => [category.id, rank]),
  );
  return store
    .channel(channelId)
    .saveRecord('lastScan', { takenAt, previousRanks, complete, language: settings.language });
}

/** Also looks for the streamer's own stream, when it is in none of the lists. */
async function save(context: ScanContext, snapshot: Snapshot, inHistory: boolean): Promise<void> {
  const listed = await saveSnapshot(context, snapshot, { inHistory });
  const id = await context.streamerId();
  if (id !== null && listed.has(id)) return;
  const found = await findStreamsOf(context.streams, id === null ? [] : [id]);
  if (found) await noteUnlisted(context, context.channelId, snapshot, found.get(id ?? ''));
}

/** Reads the libraries, matches what is new, and takes a snapshot. */
export async function runScan(context: ScanContext, before: Advice): Promise<ScanReport> {
  const { games, sources } = await storeLibrary(context);
  if (games.length === 0) {
    await context.publish();
    throw noGames(sourceTroubles(sources));
  }

  let previewedAt = 0;
  const matchFailure = await matchLibrary(context, games, async (done) => {
    if (done < previewedAt * PREVIEW_GROWTH) return;
    previewedAt = done;
    const preview = await takeSnapshot(context, await matchedCategories(context, games));
    if (preview.measured.size === 0) return;
    await save(context, preview, false);
    await recordScan(context, before, preview.takenAt, false);
    await context.publish();
  });
  const categoryIds = await matchedCategories(context, games);
  if (matchFailure && categoryIds.length === 0) throw matchFailure;

  let shownEarly: Promise<unknown> | undefined;
  const snapshot = await takeSnapshot(context, categoryIds, (soFar) => {
    if (!settlesTopTen(soFar, before)) return;
    // A failure here will come again below, and is reported there.
    shownEarly = saveSnapshot(context, soFar, { inHistory: false })
      .then(context.publish)
      .catch(() => undefined);
  });
  await shownEarly;
  const { takenAt, measured, unknown, cause } = snapshot;
  if (cause && measured.size === 0) throw cause;
  await save(context, snapshot, true);
  await recordScan(context, before, takenAt);
  await pruneOld(context, takenAt);
  return {
    takenAt,
    games: games.length,
    measured: measured.size,
    unknown,
    sourceTroubles: sourceTroubles(sources),
    unreadSources: sources.filter(({ failure }) => failure !== null).length,
    matchFailure: matchFailure?.summary ?? null,
    measureFailure: cause?.summary ?? null,
  };
}

/** Measures what the scan could not, and gives its report as it stands afterwards. */
export async function catchUp(context: ScanContext, report: ScanReport): Promise<ScanReport> {
  const snapshot = await takeSnapshot(context, report.unknown);
  const { measured, unknown, cause } = snapshot;
  if (measured.size > 0) await save(context, snapshot, true);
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
