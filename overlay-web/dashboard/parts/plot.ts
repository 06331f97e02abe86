// Loaded only by a page that shows a chart, with uPlot.
import uPlot from 'uplot';
import { compact } from '../../shared/numbers.ts';
import { average, dateAndTime } from '../format.ts';

const HEIGHT = 150;
/** Above the lines, for the marks' labels. */
const LABEL_HEIGHT = 22;
const FONT = '"Inter Variable", sans-serif';

export interface Line {
  label: string;
  /** Milliseconds since the Unix epoch. */
  times: number[];
  /** Null leaves a gap. */
  values: (number | null)[];
  /** The top of the scale, for a figure that has one. */
  most?: number;
  /** Named stretches of time, each of which lasts until the next. */
  marks?: { at: number; label: string }[];
}

/** A canvas cannot use the theme's variables, so they are read at each drawing. */
const themed = (variable: string, opacity: number) => (): string =>
  `rgb(${getComputedStyle(document.documentElement).getPropertyValue(variable)} / ${opacity})`;

/** A value between two gaps makes no line, so it gets a dot. */
const loneValues = (values: Line['values']): number[] =>
  values.flatMap((value, index) =>
    value !== null && (values[index - 1] ?? values[index + 1] ?? null) === null ? index : [],
  );

/** The date at midnight, and the time of day elsewhere. */
function tickLabel(time: number): string {
  const date = new Date(time);
  const midnight = date.getHours() === 0 && date.getMinutes() === 0;
  return date.toLocaleString(
    undefined,
    midnight ? { month: 'short', day: 'numeric' } : { timeStyle: 'short' },
  );
}

function drawMarks(chart: uPlot, marks: NonNullable<Line['marks']>): void {
  const { ctx, bbox } = chart;
  const pixel = devicePixelRatio;
  const edges = marks.map(({ at }) => chart.valToPos(at, 'x', true));
  for (const [index, { label }] of marks.entries()) {
    const left = edges[index] ?? 0;
    const right = edges[index + 1] ?? bbox.left + bbox.width;
    ctx.save();
    ctx.beginPath();
    ctx.rect(left, 0, Math.max(right - left - 4 * pixel, pixel), bbox.top + bbox.height);
    ctx.clip();
    ctx.fillStyle = themed('--ink-rgb', 0.85)();
    ctx.font = `600 ${12 * pixel}px ${FONT}`;
    ctx.textAlign = 'left';
    ctx.textBaseline = 'top';
    ctx.fillText(label, left + 5 * pixel, 3 * pixel);
    ctx.fillRect(left, 0, pixel, bbox.top + bbox.height);
    ctx.restore();
  }
}

function optionsFor({ label, values, most, marks }: Line, width: number): uPlot.Options {
  const axis = {
    stroke: themed('--ink-rgb', 0.75),
    font: `12px ${FONT}`,
    grid: { stroke: themed('--ink-rgb', 0.08), width: 1 },
    ticks: { show: false },
  };
  const orDash = (write: (value: number) => string) => (_: uPlot, value: number | null) =>
    value === null ? '–' : write(value);
  return {
    width,
    height: HEIGHT,
    ms: 1,
    padding: [marks ? LABEL_HEIGHT : null, null, null, null],
    hooks: { draw: [(chart) => drawMarks(chart, marks ?? [])] },
    cursor: { y: false, sync: { key: 'game' }, drag: { x: false } },
    scales: { y: { range: (_, __, highest) => [0, most ?? Math.max(highest, 1)] } },
    axes: [
      { ...axis, space: 70, size: 28, values: (_, ticks) => ticks.map(tickLabel) },
      { ...axis, size: 42, values: (_, ticks) => ticks.map(compact) },
    ],
    series: [
      { label: 'Time', value: orDash(dateAndTime) },
      {
        label,
        value: orDash(average),
        stroke: themed('--accent-rgb', 1),
        fill: themed('--accent-rgb', 0.15),
        width: 1.5,
        points: { show: false, filter: loneValues(values), fill: themed('--accent-rgb', 1) },
      },
    ],
  };
}

/** Returns the function that takes the plot away. */
export function plot(holder: HTMLElement, line: Line): () => void {
  const chart = new uPlot(optionsFor(line, holder.clientWidth), [line.times, line.values], holder);
  const size = new ResizeObserver(() =>
    chart.setSize({ width: holder.clientWidth, height: HEIGHT }),
  );
  const theme = new MutationObserver(() => chart.redraw());
  size.observe(holder);
  theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => {
    size.disconnect();
    theme.disconnect();
    chart.destroy();
  };
}
