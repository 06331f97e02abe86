import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { createBoxArt } from '../../shared/box-art.ts';
import { useNow } from '../hooks/use-now.ts';

/** The overlay's box art. */
export function Cover({ of }: { of: { name: string; boxArtUrl: string | null } }) {
  const holder = useRef<HTMLDivElement>(null);
  const art = useMemo(createBoxArt, []);
  useLayoutEffect(() => holder.current?.append(art.element), [art]);
  useLayoutEffect(() => art.update(of.name, of.boxArtUrl), [art, of.name, of.boxArtUrl]);
  return <div class="cover" ref={holder} />;
}

/** Pictures a number from 0 to 1 that is also written beside it. */
export const Bar = ({ value }: { value: number }) => (
  <div class="bar" aria-hidden="true">
    <div style={{ width: `${value * 100}%` }} />
  </div>
);

export const Figure = ({ value, unit }: { value: string | number; unit: string }) => (
  <div class="figure">
    <strong>{value}</strong> <small>{unit}</small>
  </div>
);

export const Tag = (props: { tone?: 'caution'; children: ComponentChildren }) => (
  <span class={`tag ${props.tone ?? ''}`}>{props.children}</span>
);

/** Minutes and seconds until an ISO time. */
export function Countdown({ until }: { until: string }) {
  const seconds = Math.max(Math.ceil((Date.parse(until) - useNow(1000)) / 1000), 0);
  return (
    <span role="timer">
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
    </span>
  );
}
