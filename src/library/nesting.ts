import { FormatError } from './format-error.ts';

const MAX_DEPTH = 64;

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new FormatError(
    `it is nested more than ${MAX_DEPTH} levels deep, which no game library is`,
    'Check that this is the file you meant.',
  );
}
