// Least squares for observations whose errors are correlated.

export interface Fit {
  /** The errors' variance, as a multiple of the covariance that was given. */
  variance(): number;
  /** Restricted, and up to a constant: for comparing covariances on the same observations and terms. */
  logLikelihood(): number;
}

export interface Regression extends Fit {
  /** How far an observation is above what all the others predict, on the scale of `variance`. */
  surprise(observation: number): number;
  /** Fits these terms and no others. None of them may be a combination of the rest. */
  use(terms: readonly number[]): void;
  /** With one more term: its coefficient, and that one's variance as a multiple of `variance`. */
  adding(term: number): Fit & { value: number; uncertainty: number };
  leaveOut(observation: number): void;
  takeBack(observation: number): void;
}

const NEGLIGIBLE = 1e-9;

/**
 * Sweeps the symmetric matrix [covariance, terms, values], after which each result is one of its
 * cells. Leaving out an observation or a term is one more sweep, where a library would fit again.
 * It begins with none of its terms in use.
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
  let freedom = count;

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

  for (let on = 0; on < count; on++) sweep(on);
  const used = new Set<number>();
  const leftOut = new Set<number>();
  function fitOf(squares: number, left: number, determinant: number): Fit {
    const variance = Math.max(squares, NEGLIGIBLE) / left;
    return {
      variance: () => variance,
      logLikelihood: () => -(determinant + left * Math.log(variance)) / 2,
    };
  }
  const fit = (): Fit => fitOf(-cell(last, last), freedom, logDeterminant);

  return {
    variance: () => fit().variance(),
    logLikelihood: () => fit().logLikelihood(),
    surprise(observation) {
      const precision = -cell(observation, observation);
      return leftOut.has(observation) || precision < NEGLIGIBLE
        ? 0
        : cell(observation, last) / Math.sqrt(precision);
    },
    use(wanted) {
      for (const term of [...used].filter((one) => !wanted.includes(one))) {
        sweep(count + term, -1);
        used.delete(term);
        freedom++;
      }
      for (const term of wanted.filter((one) => !used.has(one))) {
        sweep(count + term);
        used.add(term);
        freedom--;
      }
    },
    adding(term) {
      const precision = Math.max(-cell(count + term, count + term), NEGLIGIBLE);
      const value = -cell(count + term, last) / precision;
      const squares = -cell(last, last) - value ** 2 * precision;
      const added = fitOf(squares, freedom - 1, logDeterminant + Math.log(precision));
      return { value, uncertainty: 1 / precision, ...added };
    },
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

export const likeliest = <Kind extends Fit>(fits: readonly Kind[]): Kind =>
  fits.reduce((best, fit) => (fit.logLikelihood() > best.logLikelihood() ? fit : best));
