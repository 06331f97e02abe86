import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(values.length * fraction), values.length - 1)
  ];
}

/** Milliseconds that the work took, and the longest that it kept the event loop waiting. */
export async function timed(work: () => unknown) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await setTimeout(5);
  const start = performance.now();
  await work();
  const took = performance.now() - start;
  await setTimeout(5);
  delay.disable();
  return { took, stall: delay.max / 1e6 };
}

/** The median time and the worst stall of several runs. */
export async function timedRuns(runs: number, work: (run: number) => unknown) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await timed(() => work(run)));
  return {
    took: percentile(
      results.map(({ took }) => took),
      0.5,
    ),
    stall: Math.max(...results.map(({ stall }) => stall)),
  };
}

export const verdict = (met: boolean) => (met ? 'met' : 'MISSED');
