// The one advice that a channel shows, and the ways to bring it up to date.
import type { Clock } from '../base/clock.ts';
import { createQueue } from '../base/concurrency.ts';
import { variable, type Observable } from '../base/observable.ts';
import { LAST_SCAN, type AdviceStore } from './advice-store.ts';
import type { Advice, AdviceSettings } from './advice.ts';
import { loadAdvice, loadLibraryPart, scanAfter, type LibraryPart } from './latest-advice.ts';
import { restar, type Starred } from './restar.ts';
import { withhold, type Withheld } from './withhold.ts';

export interface HeldAdvice {
  advice: Observable<Advice>;
  /** Works the advice out again from what is stored, without asking Twitch. */
  reload: () => Promise<Advice>;
  /** Does the same without reading the library, when only figures have changed. */
  rerank: () => Promise<Advice>;
  /** Does the same at once, when all that has changed is that these are withheld. */
  withhold: (withheld: Withheld) => Promise<Advice>;
  /** Likewise, when all that has changed is their star. */
  restar: (starred: Starred) => Promise<Advice>;
}

export interface HoldingParts {
  store: AdviceStore;
  channelId: string;
  settings: () => AdviceSettings;
  clock: Clock;
  /** When a scan last measured that language for many channels together. */
  sharedScanAt?: (language: string) => number | null;
}

export async function holdAdvice(parts: HoldingParts): Promise<HeldAdvice> {
  const { store, channelId } = parts;

  /** A channel takes a shared scan for its own when it is next advised, so a sleeping one costs nothing. */
  async function joinSharedScan(language: string, library: LibraryPart, before: Advice | null) {
    const takenAt = parts.sharedScanAt?.(language) ?? null;
    if (takenAt === null) return;
    const own = store.channel(channelId);
    const last = await own.record(LAST_SCAN);
    const isSetUp = last !== null || library.matchedIds.length > 0;
    if (!isSetUp || (last?.language === language && last.takenAt >= takenAt)) return;
    await own.saveRecord(LAST_SCAN, scanAfter(before?.ranking ?? [], { takenAt }, language));
  }

  async function load(before: Advice | null, known?: LibraryPart): Promise<Advice> {
    const [settings, now] = [parts.settings(), parts.clock.now()];
    const library = known ?? (await loadLibraryPart(store, channelId, settings, now));
    await joinSharedScan(settings.language, library, before);
    return loadAdvice(store, channelId, settings, now, library);
  }

  const advice = variable(await load(null));
  // In turn, so that an older state cannot finish loading after a newer one and replace it.
  const inTurn = createQueue();
  const replace = (next: (before: Advice) => Promise<Advice> | Advice): Promise<Advice> =>
    inTurn(async () => {
      advice.set(await next(advice.get()));
      return advice.get();
    });

  return {
    advice,
    reload: () => replace(load),
    // Before the first scan, the advice does not say whether the library is matched.
    rerank: () => replace((before) => load(before, before.takenAt === null ? undefined : before)),
    withhold: (withheld) => replace((before) => withhold(before, withheld)),
    restar: (starred) => replace((before) => restar(store, channelId, before, starred)),
  };
}
