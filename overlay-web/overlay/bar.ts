import { element } from '../shared/element.ts';
import type { Item } from './sliding-list.ts';

const EASE: KeyframeAnimationOptions = { duration: 800, easing: 'ease-out' };

/** Sliding a full-width fill, unlike resizing it, needs no layout for each frame. */
const filledTo = (fraction: number): string => `translateX(${100 * (fraction - 1)}%)`;

/** A bar that eases towards a fraction from 0 to 1, and rests when it is there. */
export function createBar(start = 0): Item<number> {
  const fill = element('div', 'fill');
  fill.style.transform = filledTo(start);
  let [from, to] = [start, start];
  let motion: Animation | null = null;

  return {
    element: element('div', 'bar', fill),
    update(fraction) {
      if (fraction === to) return;
      // A value that arrives on the way carries on from where the bar is now.
      const progress = motion?.effect?.getComputedTiming().progress ?? 1;
      [from, to] = [from + (to - from) * progress, fraction];
      motion?.cancel();
      fill.style.transform = filledTo(to);
      // A CSS transition would be lost when the bar's row changes place in the document.
      motion = fill.animate({ transform: [filledTo(from), filledTo(to)] }, EASE);
    },
  };
}
