// Least squares for observations whose errors are correlated.
import { sum } from '../base/lists.ts';

export interface Regression {
  /** The errors' variance, as a multiple of the covariance that was given. */
  variance(): number;
  /** Restricted, and up to a constant: for comparing covariances on the same observations. */
  logLikelihood(): number;
  /** How far an observation is above what all the others predict, on the scale of `variance`. */
  surprise(observation: number): number;
  /** A weighted sum of the terms' coefficients, and its variance as a multiple of `variance`. */
  contrast(weights: readonly number[]): { value: number; variance: number };
  leaveOut(observation: number): void;
  takeBack(observation: number): void;
}

const NEGLIGIBLE = 1e-9;

/**
 * Sweeps the symmetric matrix [covariance, terms, values], after which each result is one of its
 * cells. Leaving an observation out is one more sweep, where a library would fit all over again.
 * No term may be a combination of the others.
 */
export function regress(
  values: readonly number[],
  terms: readonly (readonly number[])[],
  covariance: (a: number, b: number) => number,
): Regression {
  const count = values.length;
  const columns = [...terms, values];
  const last = count + terms.length;
  // Only the lower triangle is kept.
  const rows = Array.from({ length: last + 1 }, (_, row) =>
    new Float64Array(row + 1).map((_, column) =>
      row < count ? covariance(row, column) : (columns[row - count]?.[column] ?? 0),
    ),
  );
  const cell = (a: number, b: number): number => rows[Math.max(a, b)]?.[Math.min(a, b)] ?? 0;
  let logDeterminant = 0;
  let freedom = count - terms.length;

  /** Direction -1 undoes it. */
  function sweep(on: number, direction = 1): void {
    const pivot = cell(on, on);
    const line = new Float64Array(last + 1).map((_, other) => cell(on, other));
    logDeterminant += Math.log(Math.abs(pivot));
    for (const [index, row] of rows.entries()) {
      const factor = (line[index] ?? 0) / pivot;
      for (let column = 0; column <= index; column++) {
        row[column] = (row[column] ?? 0) - factor * (line[column] ?? 0);
      }
      if (index > on) row[on] = direction * factor;
    }
    rows[on]?.set(line.subarray(0, on).map((value) => (direction * value) / pivot));
    rows[on]?.fill(-1 / pivot, on);
  }

  for (let on = 0; on < last; on++) sweep(on);
  const leftOut = new Set<number>();
  const variance = (): number => Math.max(-cell(last, last), NEGLIGIBLE) / freedom;
  const weighted = (weights: readonly number[], other: number): number =>
    sum(weights.map((weight, term) => weight * cell(count + term, other)));

  return {
    variance,
    logLikelihood: () => -(logDeterminant + freedom * Math.log(variance())) / 2,
    surprise(observation) {
      const precision = -cell(observation, observation);
      return leftOut.has(observation) || precision < NEGLIGIBLE
        ? 0
        : cell(observation, last) / Math.sqrt(precision);
    },
    contrast: (weights) => ({
      value: weighted(weights, last),
      variance: sum(weights.map((weight, term) => weight * weighted(weights, count + term))),
    }),
    leaveOut(observation) {
      sweep(observation);
      leftOut.add(observation);
      freedom--;
    },
    takeBack(observation) {
      sweep(observation, -1);
      leftOut.delete(observation);
      freedom++;
    },
  };
}

export const likeliest = (fits: readonly Regression[]): Regression =>
  fits.reduce((best, fit) => (fit.logLikelihood() > best.logLikelihood() ? fit : best));
