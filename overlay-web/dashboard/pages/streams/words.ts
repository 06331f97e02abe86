import type { StreamDetailsView } from '../../../../src/core/views/stream-details-view.ts';
import { whole } from '../../../shared/numbers.ts';

export type Stream = StreamDetailsView['streams'][number];
export type Game = Stream['games'][number];

export const gameName = ({ categoryId, name }: Pick<Game, 'categoryId' | 'name'>): string =>
  name ?? (categoryId === null ? 'No category' : `Category ${categoryId}`);

export function hoursAndMinutes(length: number): string {
  const minutes = Math.round(length);
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return minutes === 0 ? 'under 1 min' : `${minutes} min`;
  return `${whole(hours)} h${minutes % 60 === 0 ? '' : ` ${minutes % 60} min`}`;
}

export const gain = (net: number): string =>
  `${net > 0 ? '+' : net < 0 ? '−' : ''}${whole(Math.abs(net))}`;
