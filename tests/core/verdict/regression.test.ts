import { expect, test } from 'vitest';
import { regress } from '../../../src/core/verdict/regression.ts';
import { chanceAbove } from '../../../src/core/verdict/student-t.ts';

const independent = (a: number, b: number) => Number(a === b);
function level(values: number[]) {
  const fit = regress(values, [values.map(() => 1), values.map((_, x) => x)], independent);
  fit.use([0]);
  return fit;
}

test('with independent errors it is the usual straight line', () => {
  const fit = level([1, 3, 2, 5]);
  const line = fit.adding(1);
  expect([line.value, line.uncertainty, line.variance()]).toEqual(
    [1.1, 0.2, 1.35].map((value) => expect.closeTo(value)),
  );
  fit.use([0, 1]);
  expect(fit.logLikelihood()).toBeCloseTo(line.logLikelihood());
  fit.use([0]);
  expect(fit.variance()).toBeCloseTo(8.75 / 3);
});

test('two observations that are one and the same count as one', () => {
  const twins = (a: number, b: number) => (a === b ? 1 : Number(a + b === 1) * 0.9999);
  const { value, uncertainty } = regress([0, 0, 6], [[1, 1, 1]], twins).adding(0);
  expect([value, uncertainty]).toEqual([expect.closeTo(3), expect.closeTo(0.5)]);
});

test('leaving an observation out is fitting without it, and taking it back undoes that', () => {
  const results = (fit) => [
    fit.adding(1).value,
    fit.variance(),
    fit.logLikelihood(),
    fit.surprise(1),
  ];
  const like = (values: number[]) => results(level(values)).map((value) => expect.closeTo(value));
  const fit = level([1, 3, 2, 5, 40]);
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
