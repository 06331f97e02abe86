import { element } from '../shared/element.ts';
import { compact } from '../shared/numbers.ts';

/** A figure that stands out, with the words around it. */
export interface Fact {
  before?: string;
  figure: string;
  after?: string;
}

/** Such as "1.2K viewers". */
export const counted = (count: number, noun: string): Fact => ({
  figure: compact(count),
  after: count === 1 ? noun : `${noun}s`,
});

function factElement({ before, figure, after }: Fact): HTMLElement {
  const fact = element('span', 'fact', element('b', '', figure));
  if (before) fact.prepend(`${before} `);
  if (after) fact.append(` ${after}`);
  return fact;
}

/** Gives an element its facts, or hides it when there is none. */
export function showFacts(target: HTMLElement, facts: readonly Fact[]): void {
  target.replaceChildren(...facts.map(factElement));
  target.hidden = facts.length === 0;
}
