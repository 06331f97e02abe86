// What each member wants measured. It is stored apart from their library, so that a scan for all
// needs nobody's library, and nobody's channel in memory.
export interface Interest {
  language: string;
  categoryIds: readonly string[];
  /** False while some of the library is yet to be matched. */
  complete: boolean;
}

/** A member's library is due if it was last read before its time. */
export interface LibrariesDue {
  /** These come first. */
  inUse: readonly string[];
  /** For those in use, and those that are not completely matched. */
  busyBefore: number;
  othersBefore: number;
}

/** Paused members count for nothing here. */
export interface InterestStore {
  /** Does nothing if it is the stored one. */
  note(channelId: string, interest: Interest, now: number): Promise<void>;
  changedSince(time: number): Promise<(Interest & { channelId: string })[]>;
  /** Of all members, each once. */
  categoryIds(): Promise<string[]>;
  audience(): Promise<{ memberIds: string[]; languages: string[] }>;
  /** Gives at most so many members whose library is due, and counts it as read now. */
  claimLibraries(due: LibrariesDue, most: number, now: number): Promise<string[]>;
  noteLibraryRead(channelId: string, now: number): Promise<void>;
}
