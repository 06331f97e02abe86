// What a member's channel leaves in the database for the instances that do not hold it.
import type { Channel } from '../../app/channel.ts';
import type { Advice } from '../../core/advice/advice.ts';
import { createQueue } from '../../core/base/concurrency.ts';
import type { Instance } from '../instance.ts';
import { newsOf, SCAN_NEWS } from '../scans/scan-news.ts';

/** The result resolves once all that is known so far has been stored. */
export function leaveTraces(
  { store, clock, signal, onFailure }: Instance,
  { id, own, collector }: Channel,
): () => Promise<void> {
  const inTurn = createQueue();
  const write = (work: () => Promise<void>): void => void inTurn(work).catch(onFailure);
  let noted: readonly string[] | null = null;

  function noteInterest({ matchedIds: categoryIds, complete, settings }: Advice): void {
    // Only reading the library makes a new list.
    if (categoryIds === noted) return;
    noted = categoryIds;
    const interest = { language: settings.language, categoryIds, complete };
    write(() => store.interests.note(id, interest, clock.now()));
  }
  noteInterest(collector.advice.get());
  collector.advice.onChange(noteInterest);

  collector.lastOutcome.onChange((outcome) => {
    if (!outcome) return;
    write(async () => {
      await own.saveRecord(SCAN_NEWS, newsOf(outcome, clock.now()));
      signal({ kind: 'status', channelId: id });
      await store.interests.noteLibraryRead(id, clock.now());
    });
  });
  return () => inTurn(() => Promise.resolve());
}
