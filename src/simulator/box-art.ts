import { noise } from './noise.ts';

const RIDGES = 3;
const PEAKS = 6;

/** A small landscape whose colours and shapes follow from the name. */
export function boxArt(name: string): string {
  const between = (low: number, high: number, ...what: (string | number)[]): number =>
    Math.round(low + (high - low) * noise(name, ...what));
  const hue = between(0, 360, 'hue');
  const ridges = Array.from({ length: RIDGES }, (_, ridge) => {
    const outline = Array.from({ length: PEAKS + 1 }, (_, peak) => {
      return `${(peak * 144) / PEAKS},${between(88, 128, ridge, peak) + ridge * 26}`;
    });
    const fill = `hsl(${hue},45%,${32 - ridge * 10}%)`;
    return `<polygon points="0,192 ${outline.join(' ')} 144,192" fill="${fill}"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 144 192">
<linearGradient id="sky" x2="0" y2="1">
<stop stop-color="hsl(${hue},70%,40%)"/><stop offset=".7" stop-color="hsl(${hue + 70},90%,70%)"/>
</linearGradient>
<rect width="144" height="192" fill="url(#sky)"/>
<circle cx="${between(30, 114, 'x')}" cy="${between(40, 84, 'y')}" r="${between(14, 30, 'r')}" fill="#fffbe8"/>
${ridges.join('\n')}
</svg>`;
}
