import { element } from '../shared/element.ts';
import type { Item } from './sliding-list.ts';

const GROW: KeyframeAnimationOptions = { duration: 800, easing: 'ease-out' };

/** A bar that is filled to a percentage. */
export function createBar(): Item<number> {
  const fill = element('div', 'fill');
  let filled = 0;
  return {
    element: element('div', 'bar', fill),
    update(percent) {
      if (percent === filled) return;
      fill.style.width = `${percent}%`;
      // A CSS transition would be lost when the bar's row changes place in the document.
      fill.animate({ width: [`${filled}%`, `${percent}%`] }, GROW);
      filled = percent;
    },
  };
}
