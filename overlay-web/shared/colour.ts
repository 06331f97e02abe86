/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

export const WHITE: Rgb = [255, 255, 255];
export const BLACK: Rgb = [0, 0, 0];

/** Reads three or six hex digits, with or without `#`. */
export function parseHex(text: string): Rgb | null {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1];
  if (!digits) return null;
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

function linear(channel: number): number {
  const level = channel / 255;
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
}

const luminance = ([red, green, blue]: Rgb): number =>
  0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Black or white, whichever reads better on `background`. */
export const inkOn = (background: Rgb): Rgb =>
  contrast(WHITE, background) >= contrast(BLACK, background) ? WHITE : BLACK;

function mix(from: Rgb, to: Rgb, part: number): Rgb {
  const channel = (index: 0 | 1 | 2) => Math.round(from[index] + (to[index] - from[index]) * part);
  return [channel(0), channel(1), channel(2)];
}

/** `colour`, made only as much lighter or darker as it takes to reach `ratio` on `background`. */
export function standingOut(colour: Rgb, background: Rgb, ratio: number): Rgb {
  const steps = 20;
  const ink = inkOn(background);
  const shades = Array.from({ length: steps }, (_, step) => mix(colour, ink, step / steps));
  return shades.find((shade) => contrast(shade, background) >= ratio) ?? ink;
}

/** A colour whose channels lie closer together than this looks grey. */
const LEAST_CHROMA = 48;

/** The colour across the wheel, as light and as strong. A grey has none. */
export function opposite([red, green, blue]: Rgb): Rgb | null {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  if (most - least < LEAST_CHROMA) return null;
  return [most + least - red, most + least - green, most + least - blue];
}
