// Whether lines are titles. No line decides: a file is refused when odd ones run through it.
import { groupBy, unique } from '../../core/base/lists.ts';
import { FormatError } from '../formats/format-error.ts';
import { quoted, type Findings, type Reason } from '../reading/findings.ts';
import { KINDS, REFERENCES, RUNNING_TEXT, type Kind, type Line } from './line-kinds.ts';

const SAMPLE_LINES = 500;
const LONGEST_LOOK = 200;
/** Of a file's lines: the odd ones, which among real titles are under one in a hundred. */
const ODD_SHARE = 0.5;
/** The same for those of its commonest kind. */
const ALIKE_SHARE = 0.25;
/** And for a short file to be refused. */
const ONE_THING_SHARE = 0.4;
const FEWEST_ALIKE = 3;
/** With so many odd lines, a smaller share is no chance either. */
const TOO_MANY_FOR_CHANCE = 25;
const ODD_SHARE_OF_MANY = 1 / 3;
/** Titles that begin with the same letters are taken for one series. */
const SERIES_LETTERS = 4;
/** "Dear Sam," and "Yours,". */
const GREETINGS_IN_A_LETTER = 2;

type OddLine = Line & { kind: Kind };

function kindOf(text: string, kinds: readonly Kind[]): Kind | undefined {
  const start = text.slice(0, LONGEST_LOOK).trimEnd();
  return kinds.find(({ fits }) => fits(start));
}

const CERTAIN_KINDS = KINDS.filter(({ certain }) => certain);

/** For a line that cannot be a title, in a list of lines that are. */
export function whyNoTitle(text: string): Reason | undefined {
  const kind = kindOf(text, CERTAIN_KINDS);
  return kind && { why: `not a title, but ${kind.what}`, remedy: kind.remedy };
}

const seriesOf = ({ text }: Line): string =>
  /\p{L}+/u.exec(text)?.[0].slice(0, SERIES_LETTERS).toLowerCase() ?? text;

function oddAmong(lines: readonly Line[], kinds: readonly Kind[]): OddLine[] {
  const odd = lines.flatMap((line) => {
    const kind = kindOf(line.text, kinds);
    return kind ? { ...line, kind } : [];
  });
  const greetings = lines.filter(({ text }) => /\p{L},$/u.test(text) && !kindOf(text, kinds));
  const hasSentence = odd.some(({ kind }) => kind.what === RUNNING_TEXT.what);
  if (hasSentence && greetings.length <= GREETINGS_IN_A_LETTER) {
    odd.push(...greetings.map((line) => ({ ...line, kind: RUNNING_TEXT })));
  }
  return unique(odd.map(seriesOf)).length > 1 ? odd : odd.filter(({ kind }) => !kind.faint);
}

/** Another kind of file is odd in one way throughout, and real titles each in their own. */
function isOneThing(
  commonest: readonly OddLine[],
  odd: readonly OddLine[],
  lines: number,
): boolean {
  const isCertain = commonest.some(({ kind }) => kind.certain);
  if (commonest.length >= FEWEST_ALIKE) {
    const areMany = odd.length >= TOO_MANY_FOR_CHANCE;
    return isCertain || areMany || commonest.length >= lines * ONE_THING_SHARE;
  }
  // Lines that are surely no titles are left out one by one, so a few titles among them stand.
  if (odd.length < lines) return false;
  return isCertain || (commonest.length > 1 && (lines > 2 || odd.every(({ kind }) => !kind.faint)));
}

/** Throws when the lines are something else than titles, and warns when many of them may be. */
export function checkAreTitles(lines: readonly Line[], findings: Findings, kinds = KINDS): void {
  const step = Math.ceil(lines.length / SAMPLE_LINES);
  const sampled = lines.filter((_, index) => index % step === 0);
  const sample = [...groupBy(sampled, ({ text }) => text).values()].map(([first]) => first);
  const odd = oddAmong(sample, kinds);
  const [commonest] = [...groupBy(odd, ({ kind }) => kind.what).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (!commonest) return;
  const [{ kind, line, text }] = commonest;
  const share = odd.length / sample.length;
  const areMany = odd.length >= TOO_MANY_FOR_CHANCE;
  const isMostlyOdd = share >= (areMany && !kind.certain ? ODD_SHARE_OF_MANY : ODD_SHARE);

  if (isMostlyOdd && isOneThing(commonest, odd, sample.length)) {
    throw new FormatError(`it seems to be ${kind.what}, not a list of titles`, kind.remedy);
  }
  const runsThrough = commonest.length >= Math.max(2, sample.length * ALIKE_SHARE);
  const isOftenOdd = areMany ? share >= ALIKE_SHARE : isMostlyOdd && odd.length > 1;
  if (!kind.certain && (share === 1 || isOftenOdd || runsThrough)) {
    const fault = `${quoted(text.trim())} was taken for a title, but looks like ${kind.what}`;
    findings.doubt(line, fault, `Remove the lines that are no titles. ${kind.remedy}`);
  }
}

/** A heading vouches for its column, however odd the titles in it. */
export const checkTitleColumn = (cells: readonly Line[], findings: Findings): void =>
  checkAreTitles(cells, findings, REFERENCES);
