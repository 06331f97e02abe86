import { unique } from '../../core/base/lists.ts';
import type { Sharers } from '../../core/measuring/save-snapshot.ts';
import type { Instance } from '../instance.ts';

/** All members, for a snapshot that is being saved. A language just chosen may not be stored yet. */
export async function sharersOf(
  { store }: Pick<Instance, 'store'>,
  ...chosen: string[]
): Promise<Sharers> {
  const { memberIds, languages } = await store.interests.audience();
  const channels = new Map(memberIds.map((id) => [id, id]));
  return { channels, languages: unique([...languages, ...chosen]) };
}
