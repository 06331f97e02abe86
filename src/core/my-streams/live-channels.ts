// Whom a server looks at: never all of its members, only those with a sign of being live.
import { recordName } from '../base/storage.ts';

/** When Twitch announced a stream, for as long as that is news. */
export const WENT_LIVE = recordName<number | null>('wentLive');

export interface LiveChannelStore {
  /** Those that were announced, have a log still open, or were in a scan since that time. */
  possiblyLive(since: number): Promise<string[]>;
}
