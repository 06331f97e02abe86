import { BLACK, inkOn, opposite, standingOut, WHITE, type Rgb } from '../shared/colour.ts';
import type { Options } from './options.ts';

/** Enough to see a score bar, and little enough to leave most brand colours as they are. */
const ACCENT_CONTRAST = { dark: 4, light: 2 };

/** Hands the options to the style sheets. */
export function applyAppearance(root: HTMLElement, options: Options): void {
  const { layout, count, theme, accent } = options;
  root.dataset.layout = layout;
  root.dataset.theme = theme;
  root.style.setProperty('--count', String(count));
  if (!accent) return;
  const visible = (colour: Rgb) =>
    standingOut(colour, theme === 'dark' ? BLACK : WHITE, ACCENT_CONTRAST[theme]);
  const shade = visible(accent);
  root.style.setProperty('--accent-rgb', shade.join(' '));
  root.style.setProperty('--on-accent-rgb', inkOn(shade).join(' '));
  const rival = opposite(accent);
  if (rival) root.style.setProperty('--rival-rgb', visible(rival).join(' '));
}
