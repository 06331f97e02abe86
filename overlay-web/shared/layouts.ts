/** Every layout, with the size in pixels to enter in OBS. The first is the default. */
export const LAYOUTS = [
  { layout: 'list', title: 'Ranking list', width: 800, height: 600 },
  { layout: 'card', title: 'Top pick', width: 800, height: 300 },
  { layout: 'ticker', title: 'Ticker', width: 1920, height: 80 },
  { layout: 'current', title: 'Current game and best pick', width: 1100, height: 240 },
  { layout: 'opportunities', title: 'Opportunities', width: 800, height: 600 },
  { layout: 'vote', title: 'Vote', width: 800, height: 600 },
  { layout: 'pulse', title: 'Pulse, tug of war', width: 800, height: 100 },
  { layout: 'pulse-bars', title: 'Pulse, two bars', width: 800, height: 100 },
] as const;

export type Layout = (typeof LAYOUTS)[number]['layout'];
