import { expect, test } from 'vitest';
import { regress } from '../../../src/core/verdict/regression.ts';
import { chanceAbove } from '../../../src/core/verdict/student-t.ts';

const independent = (a: number, b: number) => Number(a === b);
const line = (values: number[]) =>
  regress(values, [values.map(() => 1), values.map((_, x) => x)], independent);

test('with independent errors it is the usual straight line', () => {
  const fit = line([1, 3, 2, 5]);
  expect(fit.contrast([0, 1])).toEqual({
    value: expect.closeTo(1.1),
    variance: expect.closeTo(0.2),
  });
  expect(fit.variance()).toBeCloseTo(1.35);
});

test('two observations that are one and the same count as one', () => {
  const twins = (a: number, b: number) => (a === b ? 1 : Number(a + b === 1) * 0.9999);
  const { value, variance } = regress([0, 0, 6], [[1, 1, 1]], twins).contrast([1]);
  expect([value, variance]).toEqual([expect.closeTo(3), expect.closeTo(0.5)]);
});

test('leaving an observation out is fitting without it, and taking it back undoes that', () => {
  const results = (fit) => [
    fit.contrast([0, 1]).value,
    fit.variance(),
    fit.logLikelihood(),
    fit.surprise(1),
  ];
  const like = (values: number[]) => results(line(values)).map((value) => expect.closeTo(value));
  const fit = line([1, 3, 2, 5, 40]);
  fit.leaveOut(4);
  expect(results(fit)).toEqual(like([1, 3, 2, 5]));
  fit.takeBack(4);
  expect(results(fit)).toEqual(like([1, 3, 2, 5, 40]));
});

test.each([
  [12.706, 1, 0.025],
  [4.303, 2, 0.025],
  [4.032, 5, 0.005],
  [3.385, 30, 0.001],
  [-1.812, 10, 0.95],
])(
  "Student's t is above %d, with %d degrees of freedom, as its tables say",
  (t, freedom, chance) => {
    expect(chanceAbove(t, freedom)).toBeCloseTo(chance, 4);
  },
);
