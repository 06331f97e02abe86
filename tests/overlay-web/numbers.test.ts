import { expect, test } from 'vitest';
import { placeAmong } from '../../overlay-web/shared/numbers.ts';

test.each([
  [1, '1st'],
  [2, '2nd'],
  [3, '3rd'],
  [4, '4th'],
  [11, '11th'],
  [22, '22nd'],
  [113, '113th'],
  [1001, '1,001st'],
])('place %d is the %s', (place, text) => {
  expect(placeAmong(place, 2000)).toBe(`${text} of 2,000`);
});
