import { useEffect, useRef, useState } from 'preact/hooks';
import { unreachable, type Failure } from '../connection/failure.ts';
import { average } from '../format.ts';
import { FailureNotice } from './notice.tsx';
import type { Line, plot } from './plot.ts';
import { Loading } from './states.tsx';

function Chart({ line, draw }: { line: Line; draw: typeof plot }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => (holder.current ? draw(holder.current, line) : undefined), [line, draw]);
  const known = line.values.filter((value) => value !== null);
  return (
    <figure class="chart">
      <figcaption>
        <strong>{line.label}</strong>{' '}
        <span class="muted">
          from {average(Math.min(...known))} to {average(Math.max(...known))}
        </span>
      </figcaption>
      <div ref={holder} aria-hidden="true" />
    </figure>
  );
}

/** One chart for each line. They are drawn anew whenever `lines` is another array. */
export function Charts({ lines }: { lines: readonly Line[] }) {
  const [library, setLibrary] = useState<{ plot: typeof plot } | null>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  useEffect(() => {
    import('./plot.ts').then(setLibrary, () => setFailure(unreachable()));
  }, []);

  if (failure) return <FailureNotice failure={failure} />;
  if (!library) return <Loading />;
  return (
    <>
      {lines.map((line) => (
        <Chart key={line.label} line={line} draw={library.plot} />
      ))}
    </>
  );
}
