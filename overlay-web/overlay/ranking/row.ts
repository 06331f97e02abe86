import type { GameView } from '../../../src/overlay/protocol.ts';
import { createBoxArt } from '../../shared/box-art.ts';
import { element, showText } from '../../shared/element.ts';
import { compact, points } from '../../shared/numbers.ts';
import { createBar } from '../bar.ts';
import type { Item } from '../sliding-list.ts';
import type { Entry } from './board.ts';

const MOST_PLACES_SHOWN = 99;

function showCount(target: HTMLElement, count: number, noun: string): void {
  target.replaceChildren(element('b', '', compact(count)), ` ${noun}${count === 1 ? '' : 's'}`);
}

function showMove(target: HTMLElement, { rank, previousRank }: GameView): void {
  const climbed = (previousRank ?? rank) - rank;
  const places = Math.abs(climbed);
  const text = places > MOST_PLACES_SHOWN ? `${MOST_PLACES_SHOWN}+` : String(places);
  showText(target, places > 0 ? text : null);
  target.classList.toggle('up', climbed > 0);
  target.classList.toggle('down', climbed < 0);
}

/** One game. Every layout uses these same parts, and its style sheet arranges them. */
export function createRow(): Item<Entry> {
  const rank = element('span', 'rank');
  const move = element('span', 'move');
  const art = createBoxArt();
  const name = element('div', 'name');
  const reason = element('div', 'reason');
  const viewers = element('span', 'viewers');
  const streams = element('span', 'streams');
  const oneChannel = element('span', 'tag caution one-channel');
  const bar = createBar();
  const score = element('span', 'points');
  const age = element('span', 'tag age');
  const row = element(
    'li',
    'row',
    element('div', 'place', rank, move),
    art.element,
    name,
    reason,
    element('div', 'facts', viewers, streams, oneChannel),
    bar.element,
    element('div', 'score', score, age),
  );
  name.dir = 'auto';

  return {
    element: row,
    update(entry) {
      const { game } = entry;
      row.dataset.categoryId = game.categoryId;
      rank.textContent = String(game.rank);
      showMove(move, game);
      art.update(game.name, game.boxArtUrl);
      name.textContent = game.name;
      reason.textContent = game.reason;
      showCount(viewers, game.viewers, 'viewer');
      showCount(streams, game.streams, 'stream');
      showText(oneChannel, game.oneChannel ? 'one big channel' : null);
      bar.update(points(game.score));
      score.textContent = String(points(game.score));
      showText(age, entry.age?.text ?? null);
    },
  };
}
