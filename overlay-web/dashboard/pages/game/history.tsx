import { useMemo } from 'preact/hooks';
import type { Series } from '../../../../src/core/history/series.ts';
import { Charts } from '../../parts/chart.tsx';
import type { Line } from '../../parts/plot.ts';

const linesOf = ({ times, scores, viewers, streams }: Series): Line[] => [
  { label: 'Score', times, values: scores.map((score) => score && score * 100), most: 100 },
  { label: 'Viewers', times, values: viewers },
  { label: 'Streams', times, values: streams },
];

export function History({ series }: { series: Series }) {
  return <Charts lines={useMemo(() => linesOf(series), [series])} />;
}
