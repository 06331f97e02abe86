import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BLACK,
  contrast,
  inkOn,
  opposite,
  standingOut,
  WHITE,
} from '../../overlay-web/shared/colour.ts';

const channel = fc.integer({ min: 0, max: 255 });
const colours = fc.tuple(channel, channel, channel);

test('text on any colour has the contrast that WCAG asks of small text', () => {
  fc.assert(
    fc.property(colours, (colour) => {
      expect(contrast(inkOn(colour), colour)).toBeGreaterThanOrEqual(4.5);
    }),
  );
});

test('any colour can be made to stand out on black and on white', () => {
  fc.assert(
    fc.property(colours, fc.constantFrom(BLACK, WHITE), (colour, background) => {
      expect(contrast(standingOut(colour, background, 4), background)).toBeGreaterThanOrEqual(4);
    }),
  );
});

test('a colour that stands out already is left alone', () => {
  expect(standingOut([255, 136, 0], BLACK, 4)).toEqual([255, 136, 0]);
});

test('orange is opposite blue, and a grey is opposite nothing', () => {
  expect(opposite([255, 136, 0])).toEqual([0, 119, 255]);
  expect(opposite([240, 240, 250])).toBeNull();
});
