import type { Advice } from '../advice/advice.ts';
import { LAST_SWITCH } from '../advice/current-game.ts';
import { gamesMeantBy } from '../advice/named-games.ts';
import { MINUTE, timeLeft, type Clock } from '../base/clock.ts';
import type { Observable } from '../base/observable.ts';
import type { Records } from '../base/storage.ts';
import { visibleText } from '../chat/spoken.ts';
import { ChatRefusal } from '../language/chat-refusal.ts';
import { soundsAdult } from '../library/adult-titles.ts';
import { findByTitle } from '../matching/find-by-title.ts';
import type { Category, CategoryDirectory } from '../twitch/categories.ts';
import { LAST_VOTE } from './ballot-box.ts';

/** Twitch's limits, in characters and tags. */
export const STREAM_LIMITS = { title: 140, tags: 10, tag: 25 };
/** An older vote was about another moment. */
const WINNER_STANDS_FOR = 30 * MINUTE;
const MOST_SUGGESTED = 5;

export interface StreamDetails {
  title?: string;
  tags?: string[];
}

export type EditChannel = (categoryId: string, details: StreamDetails) => Promise<void>;

/** With neither, the recent vote's winner, or else the top pick. */
export interface SwitchTarget {
  categoryId?: string;
  game?: string;
}

/** The title is not surely that of one game, so nothing was changed. */
export class UnclearTitle extends ChatRefusal {
  /** The library's games that it comes near, if any. */
  readonly candidates: string[];

  constructor(near: readonly Category[]) {
    const candidates = near.slice(0, MOST_SUGGESTED).map(({ name }) => name);
    super(
      'refusal.unclearTitle',
      candidates.length > 0
        ? `Did you mean: ${candidates.join('; ')}?`
        : 'Write it as your library or Twitch does. A hidden game must be shown first.',
    );
    this.candidates = candidates;
  }
}

export interface Switching {
  isOn: () => boolean;
  /** Rejects with a `Problem` whose summary is fit for chat. */
  switchTo(target: SwitchTarget, details?: StreamDetails): Promise<Category>;
}

export interface SwitchingParts {
  isOn: () => boolean;
  edit: EditChannel;
  directory: Pick<CategoryDirectory, 'byNames' | 'search'>;
  advice: Observable<Advice>;
  channel: Records;
  clock: Clock;
  /** Has the views follow. */
  onSwitched: () => Promise<void>;
  onFailure: (error: unknown) => void;
}

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

const onlyOne = <T>(items: readonly T[]): T | undefined =>
  items.length === 1 ? items[0] : undefined;

export function createSwitching(parts: SwitchingParts): Switching {
  const { isOn, edit, directory, advice, channel, clock, onSwitched, onFailure } = parts;

  async function onTwitch(title: string): Promise<Category | undefined> {
    const isIt = ({ name }: Category): boolean => sameName(name, title);
    // Only a search is sure to ignore case.
    const found =
      (await directory.byNames([title])).find(isIt) ?? (await directory.search(title)).find(isIt);
    return found && !soundsAdult(found.name) && !advice.get().hiddenIds.has(found.id)
      ? found
      : undefined;
  }

  /** A guess never acts: the title is a whole name in the library, or a category's exact name. */
  async function titled(title: string): Promise<Category> {
    if (title === '') throw new UnclearTitle([]);
    const owned = findByTitle(title, advice.get().titleIndex, { mayGuess: () => false });
    const exact = owned.filter(({ name }) => sameName(name, title));
    const sure = onlyOne(exact) ?? exact.find(({ name }) => name === title);
    if (sure) return sure;

    // "Mega Man X" reads as "Mega Man 10", but it is the very name of another game.
    const listed = await onTwitch(title);
    if (listed && (owned.length === 0 || listed.name === title)) return listed;
    const only = listed ? undefined : onlyOne(owned);
    if (!only) throw new UnclearTitle(gamesMeantBy(title, advice.get()));
    return only;
  }

  async function categoryFor({ categoryId, game }: SwitchTarget): Promise<Category | undefined> {
    const { categories, ranking } = advice.get();
    if (categoryId !== undefined) return categories.find(({ id }) => id === categoryId);
    if (game !== undefined) return titled(visibleText(game));
    const vote = await channel.record(LAST_VOTE);
    const recent = vote && timeLeft(clock, vote.endsAt, WINNER_STANDS_FOR) > 0;
    const winnerId = recent ? vote.options[vote.winner ?? -1]?.id : undefined;
    return categories.find(({ id }) => id === winnerId) ?? ranking[0]?.category;
  }

  return {
    isOn,
    async switchTo(target, details = {}) {
      if (!isOn()) {
        throw new ChatRefusal(
          'refusal.switchingOff',
          'Turn it on in the dashboard, or set SWITCH_GAME=true.',
        );
      }
      const found = await categoryFor(target);
      if (!found) {
        throw new ChatRefusal('refusal.noSuchGame', 'Name a game of your library.');
      }
      const category = { id: found.id, name: found.name, boxArtUrl: found.boxArtUrl };
      await edit(category.id, details);
      // The category has changed, whatever fails from here on.
      await channel
        .saveRecord(LAST_SWITCH, { category, at: clock.now() })
        .then(onSwitched)
        .catch(onFailure);
      return category;
    },
  };
}
