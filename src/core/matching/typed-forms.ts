// The forms of the names that typed words may mean. They let too many through rather than too few.
import { unique } from '../base/lists.ts';
import { isNumber } from './name-keys.ts';
import { SHORTEST_PREFIX } from './title-fit.ts';
import type { Form } from './title-index.ts';

/** Letters of a word that are looked at. They may hold one slip. */
const LOOKED_AT = 7;
const SHORTEST_WITH_SLIP = 4;

const inRow = (letters: string): string => Array.from(letters).join(' ?');

function fitting(pattern: string): Form['fits'] {
  const wanted = new RegExp(pattern);
  return (names) => wanted.test(names);
}

/** Whether the text goes on from `at` as the word does from `from`. Spaces need not be typed. */
function goesOn(text: string, at: number, word: string, from: number, maySlip = false): boolean {
  for (; from < word.length; at++, from++) {
    if (text[at] === ' ') at++;
    if (text[at] !== word[from]) return maySlip && goesOnAfterSlip(text, at, word, from);
  }
  return true;
}

function goesOnAfterSlip(text: string, at: number, word: string, from: number): boolean {
  const swapped = text[at] === word[from + 1] && word.charAt(from) + word.slice(from + 2);
  if (swapped && goesOn(text, at + 1, swapped, 0)) return true;
  // The shortest may only have two letters swapped. Others may have one more, another or one less.
  return (
    word.length > SHORTEST_WITH_SLIP &&
    (goesOn(text, at, word, from + 1) ||
      goesOn(text, at + 1, word, from + 1) ||
      goesOn(text, at + 1, word, from))
  );
}

/** Spelled out from the start of a word, with or without a slip. */
function spelledOut(word: string): Form {
  const opening = ` ${word.charAt(0)}`;
  function fits(names: string): boolean {
    for (let at = names.indexOf(opening); at >= 0; at = names.indexOf(opening, at + 1)) {
      if (goesOn(names, at + opening.length, word, 1, word.length >= SHORTEST_WITH_SLIP)) {
        return true;
      }
    }
    return false;
  }
  return {
    fits: word.length < SHORTEST_PREFIX ? fitting(` ${inRow(word)}(?![a-z])`) : fits,
    initials: word.charAt(0),
    letters: word,
    mayLackOne: word.length > SHORTEST_WITH_SLIP,
  };
}

function asInitials(word: string): Form[] {
  if (word.length < 2) return [];
  // A number may be in digits on one side and a numeral on the other.
  const parts = word.match(/^.|[\divx]+|./gu) ?? [];
  const isOpen = (part: string, at: number): boolean => at > 0 && /[\divx]/.test(part);
  const pattern = parts.map((part, at) =>
    isOpen(part, at) ? `(?: [\\divx]\\S*){1,${part.length}}` : ` ${part}\\S*`,
  );
  const initials = parts.filter((part, at) => !isOpen(part, at)).map((part) => part.charAt(0));
  return [{ initials: initials.join(''), fits: fitting(pattern.join('')) }];
}

const withoutArticle = (typed: readonly string[]): readonly string[] =>
  /^(the|a) \D/.test(typed.join(' ')) ? typed.slice(1) : typed;

/** Names that begin as the typed words do, up to a word that has other spellings. */
export function startForm(typed: readonly string[]): Form {
  const words = withoutArticle(typed);
  const end = words.findIndex((word, at) => at > 0 && /^(and|the|\d+)$/.test(word));
  const letters = words.slice(0, end < 0 ? undefined : end).join('');
  return {
    fits: fitting(`\n (?:the |a )?${inRow(letters)}${end < 0 ? '(?![a-z])' : ''}`),
    initials: letters.charAt(0),
    letters,
  };
}

/** A name must fit one of each group: it holds the two longest telling words, or all run together. */
export function guessForms(typed: readonly string[], telling: readonly string[]): Form[][] {
  const joined = withoutArticle(typed).join('');
  return telling
    .filter((word) => !isNumber(word) || telling.every(isNumber))
    .sort((a, b) => b.length - a.length)
    .slice(0, 2)
    .map((word) =>
      unique([word, joined].map((one) => one.slice(0, LOOKED_AT))).flatMap((one) => [
        spelledOut(one),
        ...asInitials(one),
      ]),
    );
}
