const SLIDE: KeyframeAnimationOptions = { duration: 800, easing: 'cubic-bezier(0.5, 0, 0.1, 1)' };
const APPEAR: KeyframeAnimationOptions = { duration: 500, easing: 'ease-out', fill: 'backwards' };
const APPEAR_STAGGER_MS = 60;

/** An element that shows one value after another. */
export interface Item<Value> {
  element: HTMLElement;
  update: (value: Value) => void;
}

interface Place {
  x: number;
  y: number;
}

/** Where each child is drawn now, which in the middle of a slide is not where it belongs. */
function placesIn(list: HTMLElement): Map<Element, Place> {
  const origin = list.getBoundingClientRect();
  return new Map(
    Array.from(list.children, (child) => {
      const { x, y } = child.getBoundingClientRect();
      return [child, { x: x - origin.x, y: y - origin.y }];
    }),
  );
}

function slide(child: Element, from: Place, to: Place): void {
  const [x, y] = [from.x - to.x, from.y - to.y];
  if (Math.hypot(x, y) < 1) return;
  // What climbs passes in front of what falls.
  const zIndex = x + y > 0 ? 2 : 1;
  child.animate(
    { transform: [`translate(${x}px, ${y}px)`, 'none'], zIndex: [zIndex, zIndex] },
    SLIDE,
  );
}

function appear(child: Element, turn: number): void {
  child.animate(
    { opacity: [0, 1], transform: ['scale(0.94)', 'none'] },
    { ...APPEAR, delay: turn * APPEAR_STAGGER_MS },
  );
}

/**
 * Returns a function that makes `list` show the given values in order. A value keeps its element
 * for as long as its key stays, and the element slides to its new place.
 */
export function slidingList<Value>(
  list: HTMLElement,
  keyOf: (value: Value) => string,
  create: (value: Value) => Item<Value>,
): (values: readonly Value[]) => void {
  let items = new Map<string, Item<Value>>();

  function itemFor(value: Value): [key: string, item: Item<Value>] {
    const key = keyOf(value);
    const item = items.get(key) ?? create(value);
    item.update(value);
    return [key, item];
  }

  function isShownInOrder(values: readonly Value[]): boolean {
    const keys = Array.from(items.keys());
    return keys.length === values.length && values.every((value, at) => keyOf(value) === keys[at]);
  }

  return (values) => {
    // Most updates move nothing, and must neither measure the page nor cut a slide short.
    if (isShownInOrder(values)) {
      for (const value of values) items.get(keyOf(value))?.update(value);
      return;
    }

    const before = placesIn(list);
    for (const child of list.children) {
      for (const animation of child.getAnimations()) animation.cancel();
    }

    items = new Map(values.map(itemFor));
    list.replaceChildren(...Array.from(items.values(), (item) => item.element));

    let newcomers = 0;
    for (const [child, place] of placesIn(list)) {
      const from = before.get(child);
      if (from) slide(child, from, place);
      else appear(child, newcomers++);
    }
  };
}
