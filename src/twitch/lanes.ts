// The requests that wait for one token's bucket. Each asker has a line, and the lines take turns.

/** Whose requests these are. */
export interface Lane {
  /** The share of the bucket that its next request must leave for others. */
  leaves(sinceLastRequest: number): number;
}

export interface Lines {
  join(lane: Lane, go: () => void): void;
  /** Lets the next request go, of a lane that `mayGo`. False when there is none. */
  serveNext(mayGo: (lane: Lane) => boolean): boolean;
  isEmpty(): boolean;
}

export function createLines(): Lines {
  /** In the order of their turns. */
  const lines = new Map<Lane, (() => void)[]>();
  return {
    isEmpty: () => lines.size === 0,
    join(lane, go) {
      lines.set(lane, [...(lines.get(lane) ?? []), go]);
    },
    serveNext(mayGo) {
      for (const [lane, [go, ...behind]] of lines) {
        if (!mayGo(lane)) continue;
        lines.delete(lane);
        if (behind.length > 0) lines.set(lane, behind);
        go?.();
        return true;
      }
      return false;
    },
  };
}
