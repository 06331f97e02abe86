import { readFileSync } from 'node:fs';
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

/** One line of results. `most` is the largest ratio that meets the target. */
export function compare(
  work: string,
  unit: string,
  ours: number,
  peer: string,
  theirs: number,
  most: number,
) {
  const shown = (value: number) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
  const ratio = ours / theirs;
  console.log(
    `${work}: ${shown(ours)} ${unit}; ${peer} ${shown(theirs)} ${unit}; ` +
      `${ratio.toFixed(2)} times, target ${most} ${ratio <= most ? 'met' : 'MISSED'}`,
  );
}

/** Resident megabytes and milliseconds of CPU so far. Linux only. */
export function usageOf(pid: number) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(11, 13)
    .map(Number);
  const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  return { megabytes: kilobytes / 1024, cpu: (user + system) * 10 };
}

/** Calls `send` at a steady rate, whatever the timers' own pace. */
export async function atRate(perSecond: number, total: number, send: (index: number) => void) {
  const start = performance.now();
  for (let sent = 0; sent < total; await setTimeout(2)) {
    while (sent < Math.min(total, ((performance.now() - start) / 1000) * perSecond)) send(sent++);
  }
}

/** Times each reply from the moment that its question was typed. */
export function timeReplies(chat) {
  const askedAt = new Map<string, number>();
  const delays: number[] = [];
  chat.on(
    'message',
    ({ parent }) =>
      askedAt.has(parent?.id) && delays.push(performance.now() - askedAt.get(parent.id)),
  );
  return {
    delays,
    ask(channel: string) {
      const now = performance.now();
      askedAt.set(chat.say(channel, 'a_moderator', '!bestgame', { badges: ['moderator'] }).id, now);
    },
  };
}
