// Taking each of a library's names apart for every question would keep chat waiting. So most games
// are ruled out by the letters that they lack, and most of the rest by a quick look at their text.
import { eachInSlices } from '../base/in-slices.ts';
import { unique } from '../base/lists.ts';
import { wordsOf } from './name-keys.ts';

export interface Titled {
  name: string;
  titles: readonly string[];
}

export interface TitleIndex<Game extends Titled> {
  games: readonly Game[];
  /** All names in lower case. Each follows a line break, and each of its words a space. */
  text: string;
  /** Where each game's names begin, and where the last one's end. */
  starts: Uint32Array;
  /** For each game, as bits: the letters of its names, and those that begin a word. */
  letters: Int32Array;
  initials: Int32Array;
  /** For each bit, the places of the games that have it among their initials. */
  byInitial: readonly (readonly number[])[];
}

/** One way in which a name may have been typed. */
export interface Form {
  /** Gets one game's part of the index's text. */
  fits: (names: string) => boolean;
  /** A name that fits has words that begin with these, which are one at least. */
  initials: string;
  /** It also has these, but for one if `mayLackOne`. */
  letters?: string;
  mayLackOne?: boolean;
}

const SPACE = 32;
const BITS = 32;

/** Each of a to z has a bit to itself. Other letters share those, which only lets more through. */
const bitOf = (code: number): number => 1 << (code % BITS);

const bitsOf = (letters = ''): number =>
  letters.split('').reduce((bits, letter) => bits | bitOf(letter.charCodeAt(0)), 0);

/** Letters, or else digits, between plain punctuation: most names, and quick to take apart. */
const PLAIN = /^(?:(?:[a-z]+|\d+)(?:[ !+./:?-]+|$))+$/;

function lineOf(name: string): string {
  const lower = name.toLowerCase();
  return PLAIN.test(lower) ? lower.replace(/\W{2,}|[^\w ]/g, ' ') : wordsOf(name).join(' ');
}

export async function indexTitles<Game extends Titled>(
  games: readonly Game[],
): Promise<TitleIndex<Game>> {
  const texts: string[] = [];
  const starts = new Uint32Array(games.length + 1);
  const [letters, initials] = [new Int32Array(games.length), new Int32Array(games.length)];
  const byInitial = Array.from({ length: BITS }, (): number[] => []);
  let length = 0;
  await eachInSlices(games, ({ name, titles }, place) => {
    let text = `\n ${lineOf(name)}`;
    for (const title of titles) if (title !== name) text += `\n ${lineOf(title)}`;
    let [all, first] = [0, 0];
    for (let at = 2; at < text.length; at++) {
      const code = text.charCodeAt(at);
      all |= bitOf(code);
      if (text.charCodeAt(at - 1) !== SPACE || (first & bitOf(code)) !== 0) continue;
      first |= bitOf(code);
      byInitial[code % BITS]?.push(place);
    }
    texts.push(text);
    starts[place + 1] = length += text.length;
    letters[place] = all;
    initials[place] = first;
  });
  return { games, starts, letters, initials, byInitial, text: texts.join('') };
}

/** The index in which these games are never found, since every form asks for an initial. */
export const withoutGames = <Game extends Titled>(
  index: TitleIndex<Game>,
  isGone: (game: Game) => boolean,
): TitleIndex<Game> => {
  const initials = index.initials.slice();
  index.games.forEach((game, place) => {
    if (isGone(game)) initials[place] = 0;
  });
  return { ...index, initials };
};

/** Those of the places, or else of all, whose game fits the form. */
function placesFitting(index: TitleIndex<Titled>, form: Form, among?: readonly number[]): number[] {
  const { text, starts, letters, initials } = index;
  const first = bitsOf(form.initials);
  const all = bitsOf(form.letters);
  const spare = form.mayLackOne ? 1 : 0;
  const places: number[] = [];
  for (const place of among ?? index.byInitial[form.initials.charCodeAt(0) % BITS] ?? []) {
    const lacking = all & ~(letters[place] ?? 0);
    // Taking 1 away clears the lowest bit.
    if (((first & ~(initials[place] ?? 0)) | (lacking & (lacking - spare))) !== 0) continue;
    if (form.fits(text.slice(starts[place], starts[place + 1]))) places.push(place);
  }
  return places;
}

/** The games that fit a form of each group, in their order. */
export function sift<Game extends Titled>(
  index: TitleIndex<Game>,
  groups: readonly (readonly Form[])[],
): Game[] {
  let places: number[] | undefined;
  for (const forms of groups) {
    places = unique(forms.flatMap((form) => placesFitting(index, form, places)));
  }
  return (places ?? []).sort((a, b) => a - b).flatMap((place) => index.games[place] ?? []);
}
