/** Strokes on a grid of 24 by 24. */
const PATHS = {
  ranking: 'M5 20v-7M12 20V4M19 20V10',
  spark: 'M12 3l2.2 6.8L21 12l-6.8 2.2L12 21l-2.2-6.8L3 12l6.8-2.2z',
  calendar: 'M4 6h16v14H4zM4 11h16M8 3v5M16 3v5',
  library: 'M4 4h4v16H4zM8 7h4v13H8zM14 6l3.5-1L21 19l-3.5 1z',
  trend: 'M4 4v16h16M8 15l4-5 3 3 5-6',
  screen: 'M3 5h18v12H3zM8 21h8M7 13h5',
  pulse: 'M3 12h4l3-7 4 14 3-7h4',
  chat: 'M4 5h16v11h-9l-4 4v-4H4z',
  plug: 'M9 3v5M15 3v5M6 8h12v3a6 6 0 01-12 0zM12 17v4',
  sliders: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  gauge: 'M4 18a9 9 0 1116 0zM12 14l4-5',
  flag: 'M5 21V4h13l-3 4.5 3 4.5H5',
  menu: 'M4 7h16M4 12h16M4 17h16',
  theme: 'M12 3a9 9 0 100 18 9 9 0 000-18v18M12 8h5M12 12h7M12 16h5',
  ok: 'M5 13l5 5 9-11',
  waiting: 'M12 3a9 9 0 100 18 9 9 0 000-18M12 8v4l3 2',
  info: 'M12 3a9 9 0 100 18 9 9 0 000-18M12 11v5M12 8v.01',
  warning: 'M12 4l9 16H3zM12 10v4M12 17v.01',
  problem: 'M12 3a9 9 0 100 18 9 9 0 000-18M9 9l6 6M15 9l-6 6',
  star: 'M12 3.5l2.6 5.6 6 .8-4.4 4.2 1.1 6-5.3-2.9-5.3 2.9 1.1-6L3.4 9.9l6-.8z',
  play: 'M8 5l11 7-11 7z',
  chevron: 'M7 10l5 5 5-5',
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
