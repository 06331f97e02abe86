// One jump of the whole channel can pass for a game's doing. Going to the game and away from it tells them apart.
import { median } from '../scoring/figures.ts';
import { levelOf, type Group } from './audience-model.ts';
import type { Showing } from './showings.ts';

const FEWEST_CHANGES = 2;
/** Showings on each side of a change. */
const AROUND = 4;
/** Of the whole difference. */
const AT_EACH_CHANGE = 0.25;

/** At each change to the group or from it, how far its side is above the other, in levels. */
function jumpsOf(group: Group, showings: readonly Showing[]): number[] {
  const isIts = showings.map((showing) => group.includes(showing));
  const middle = (from: number, to: number): number =>
    median(
      showings
        .slice(Math.max(from, 0), to)
        .map(levelOf)
        .sort((a, b) => a - b),
    );
  return isIts.flatMap((its, at) =>
    its === (isIts[at - 1] ?? its)
      ? []
      : (its ? 1 : -1) * (middle(at, at + AROUND) - middle(at - AROUND, at)),
  );
}

export const cameAndWent = (group: Group, showings: readonly Showing[]): boolean =>
  jumpsOf(group, showings).length >= FEWEST_CHANGES;

/** Whether the group has only two changes, and the difference in levels shows at just one. */
export function restsOnOneJump(
  group: Group,
  showings: readonly Showing[],
  difference: number,
): boolean {
  const jumps = jumpsOf(group, showings);
  return (
    jumps.length === FEWEST_CHANGES && jumps.some((jump) => jump / difference < AT_EACH_CHANGE)
  );
}
