// Finds the game that a person means, who may type it short, by its initials or with slips.
import { unique } from '../base/lists.ts';
import { ALSO_INITIALS, isEveryday } from './everyday-words.ts';
import { keyOf, wordsOf } from './name-keys.ts';
import { misfitWith, NO_FIT } from './title-fit.ts';
import { sift, type Form, type Titled, type TitleIndex } from './title-index.ts';
import { guessForms, startForm } from './typed-forms.ts';

/** Longer than any title that a person types. */
const MOST_WORDS = 50;
/** Words that come near more games than these are too vague to be worth weighing them all. */
const MOST_WEIGHED = 250;
/** Nobody reads a longer list of what a title could mean. */
const MOST_FOUND = 8;
/** So many everyday words in a row are the start of a title: "the last of us". */
const TELLING_PHRASE = 3;

const namesOf = ({ name, titles }: Titled): string[] => unique([name, ...titles]);

function formsFor(typed: readonly string[]): Form[][] {
  const telling = typed.filter((word) => !isEveryday(word));
  if (telling.length > 0) return guessForms(typed, telling);
  return typed.length >= TELLING_PHRASE ? [[startForm(typed)]] : [];
}

export interface Preferences<Game> {
  /** A game for which this is false is found only by its whole name. */
  mayGuess?: (game: Game) => boolean;
  /** Games that have a rank come first, by that. */
  rankOf?: (game: Game) => number | undefined;
}

/** The games that fit best: several when the title is unclear. */
export function findByTitle<Game extends Titled>(
  title: string,
  index: TitleIndex<Game>,
  { mayGuess = () => true, rankOf = () => undefined }: Preferences<Game> = {},
): Game[] {
  const typed = wordsOf(title);
  if (typed.length === 0 || typed.length > MOST_WORDS) return [];
  const placeOf = (game: Game): number => rankOf(game) ?? index.games.length + 1;
  const byRank = (a: Game, b: Game): number => placeOf(a) - placeOf(b);

  const key = keyOf(title);
  const whole = sift(index, [[startForm(typed)]]).filter((game) =>
    namesOf(game).some((name) => keyOf(name) === key),
  );
  if (whole.length > 0) return whole.sort(byRank);

  const meant = ALSO_INITIALS.get(key)?.split(' ') ?? typed;
  const near = sift(index, formsFor(meant)).filter(mayGuess).sort(byRank).slice(0, MOST_WEIGHED);
  const misfit = misfitWith(meant);
  const misfits = near.map((game) => Math.min(...namesOf(game).map(misfit)));
  const least = Math.min(...misfits);
  return near.filter((_, at) => least !== NO_FIT && misfits[at] === least).slice(0, MOST_FOUND);
}
