import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { asFailure, type Failure } from '../connection/failure.ts';
import { useConnection, useBotState } from './use-connection.ts';

export interface Answer<Value> {
  /** The latest answer, kept while the next one is on its way. */
  value: Value | undefined;
  failure: Failure | null;
  reload: () => Promise<void>;
}

/** Gets `path`, and again when `version` changes or the bot comes back. */
export function useAnswer<Value>(path: string, version?: unknown): Answer<Value> {
  const { api } = useConnection();
  const reachable = useBotState((state) => state.reachable);
  const [value, setValue] = useState<Value>();
  const [failure, setFailure] = useState<Failure | null>(null);
  const requests = useRef({ sent: 0, shown: 0 }).current;

  async function load(request: number): Promise<void> {
    try {
      const answer = await api.get<Value>(path);
      // The answer for an earlier path can come later.
      if (request < requests.shown) return;
      requests.shown = request;
      setValue(answer);
      setFailure(null);
    } catch (error) {
      if (request === requests.sent) setFailure(asFailure(error));
    }
  }

  // A large library changes faster than it is listed, so one request waits for all later changes.
  const line = useMemo(() => ({ last: Promise.resolve(), waiting: false }), [path, reachable]);
  function reload(): Promise<void> {
    if (line.waiting) return line.last;
    line.waiting = true;
    const request = ++requests.sent;
    return (line.last = line.last.then(() => {
      line.waiting = false;
      return load(request);
    }));
  }

  useEffect(() => {
    if (reachable || value === undefined) void reload();
  }, [path, version, reachable]);

  return { value, failure, reload };
}
