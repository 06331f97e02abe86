import type { RankingView } from '../../../src/core/view-types.ts';
import { element, showText } from '../../shared/element.ts';
import { marquee } from '../marquee.ts';
import type { Options } from '../options.ts';
import { slidingList } from '../sliding-list.ts';
import { boardOf, type Entry } from './board.ts';
import { createRow } from './row.ts';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const NO_RANKING: RankingView = { takenAt: null, staleAt: null, simulated: false, games: [] };

export interface RankingPanel {
  element: HTMLElement;
  show: (ranking: RankingView) => void;
  clear: () => void;
}

/** The leaderboard. It is invisible while it has no game to show. */
export function createRankingPanel({ layout, count }: Options): RankingPanel {
  const title = element('h1', 'title', `Best ${count === 1 ? 'game' : 'games'} to stream`);
  const simulated = element('span', 'tag caution simulated');
  const age = element('span', 'tag age');
  const command = element('span', 'command');
  const rows = element('ol', 'rows');
  const frame = element('div', 'frame', rows);
  const heading = element(
    'header',
    'heading',
    title,
    element('div', 'notes', simulated, age, command),
  );
  const panel = element('main', 'ranking', heading, frame);
  panel.hidden = true;

  const showRows = slidingList(rows, (entry: Entry) => entry.game.categoryId, createRow);
  const refit = layout === 'ticker' ? marquee(frame, rows) : null;
  let timer: number | undefined;

  function show(ranking: RankingView): void {
    const now = Date.now();
    const board = boardOf(ranking, count, now);
    panel.hidden = board.entries.length === 0;
    showText(simulated, ranking.simulated ? 'Simulated' : null);
    showText(age, board.age?.text ?? null);
    showText(command, ranking.simulated || board.age ? null : '!bestgame');
    showRows(board.entries);
    refit?.();

    window.clearTimeout(timer);
    if (Number.isFinite(board.changesAt)) {
      const wait = Math.min(board.changesAt - now, LONGEST_TIMER_MS);
      timer = window.setTimeout(() => show(ranking), wait);
    }
  }

  return { element: panel, show, clear: () => show(NO_RANKING) };
}
