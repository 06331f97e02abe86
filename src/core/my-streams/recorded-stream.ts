// A stream as the streamer looks back on it. Null is unknown throughout, and never stands for zero.

export interface ViewerSample {
  at: number;
  viewers: number;
  /** The time that this sample stands for. 0 when nothing was seen on either side of it. */
  covers: number;
  /** Time that was not seen, or a drop, lies between the stream's sample before and this one. */
  afterGap?: true;
}

/** Where a game stood in the streamer's ranking. */
export interface RankWhenBegun {
  /** From 1. Null, like `outlook`, for a game that was not in the ranking. */
  rank: number | null;
  /** How many games were ranked. */
  of: number;
  /** From 0 to 1. */
  outlook: number | null;
}

/** A stretch of one stream in one category. A game that is taken up again has another. */
export interface StreamPart {
  /** Null for a stream with no category. */
  categoryId: string | null;
  name: string | null;
  /** Oldest first, and never empty. */
  samples: ViewerSample[];
  /** When the game was begun. Null if that was not seen, or there was no fresh ranking. */
  pick: RankWhenBegun | null;
  /** Of the time that was seen. */
  minutes: number | null;
  avgViewers: number;
  peakViewers: number;
  chatters: number | null;
  /** The net gain, which may be a loss. */
  followers: number | null;
}

export interface RecordedStream {
  startedAt: number;
  /** When it was last seen. Null while it is live. */
  endedAt: number | null;
  /** In the order played, and never empty. */
  parts: StreamPart[];
}
