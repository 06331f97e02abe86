import { LAYOUTS, type Layout } from '../../shared/layouts.ts';

/** The overlay's options. One that is left out has its default. */
export interface Look {
  layout: Layout;
  theme?: 'dark' | 'light';
  count?: number;
  /** As `#rrggbb`. */
  accent?: string;
}

export const layoutOf = ({ layout }: Look) =>
  LAYOUTS.find((entry) => entry.layout === layout) ?? LAYOUTS[0];

export function queryOf({ layout, theme, count, accent }: Look): string {
  const query = new URLSearchParams();
  if (layout !== LAYOUTS[0].layout) query.set('layout', layout);
  if (theme === 'light') query.set('theme', theme);
  if (count !== undefined) query.set('count', String(count));
  if (accent !== undefined) query.set('accent', accent.slice(1));
  const text = query.toString();
  return text && `?${text}`;
}
