// What a line may be instead of a title. Some real title looks like nearly each of these kinds
// (Justice.exe, 204863), so it is for title-check.ts to weigh a file's lines.
import { isHeading } from './columns.ts';
import { isGroupName } from './statuses.ts';

export interface Line {
  line: number;
  text: string;
}

export interface Kind {
  /** Completes "It seems to be ...". */
  what: string;
  remedy: string;
  fits: (text: string) => boolean;
  /** No title looks like this, so such a line is left out of any list. */
  certain?: true;
  /** A whole series of games may look like this, as .hack//G.U. does. */
  faint?: true;
}

const WRITE_TITLES =
  'Write one title on each line, or export a CSV file with a column headed Title.';
const FROM_STEAM = `For Steam games, give Steam's folder or set STEAM_API_KEY. ${WRITE_TITLES}`;
const FROM_FILES = `For ROMs, give a RetroArch playlist or a gamelist.xml. ${WRITE_TITLES}`;

const like =
  (...patterns: RegExp[]) =>
  (text: string) =>
    patterns.some((pattern) => pattern.test(text));

const faintly = (what: string, ...patterns: RegExp[]): Kind => ({
  what,
  remedy: WRITE_TITLES,
  faint: true,
  fits: like(...patterns),
});

/** `name: Pip` and `port: 80` are fields; `halo: reach` is a title. */
export function isField(text: string): boolean {
  const colon = text.search(/:(\s|$)/);
  if (colon < 1) return false;
  const key = text.slice(0, colon).trim().replace(/^- |"/g, '');
  const value = text.slice(colon + 1).trim();
  const isIdentifier = /^[a-z_][\w.-]*$/.test(key);
  return (
    isHeading(key) ||
    value === '' ||
    isGroupName(value) ||
    (/^[a-z]+$/.test(key) && /\p{Lu}/u.test(value)) ||
    /^(-?[\d.]+|true|false|yes|null|[|>~]|".*"|'.*'|\[.*\]|\{.*\}),?$/i.test(value) ||
    (isIdentifier && (/^\s/.test(text) || /[_.]/.test(key) || /^\S*[\\/_@.]\S+$/.test(value)))
  );
}

/** Titles are short, or have capitals. */
export function isSentence(text: string): boolean {
  const words = text.match(/\p{L}[\p{L}'’]*/gu) ?? [];
  const small = words.filter((word) => /^\p{Ll}/u.test(word));
  const isLong = words.length >= (/[.,:]$/.test(text) ? 5 : 7);
  return isLong && small.length >= words.length * 0.6;
}

const IDS = 'Steam ids or other numbers';
const FIELDS = 'YAML, or other fields and settings';
const LOG = 'a log, or a listing of dates and figures';
const PROGRAM = 'a program or its data';

export const RUNNING_TEXT: Kind = { what: 'running text', remedy: WRITE_TITLES, fits: isSentence };

/** These stand for a game, and may fill a column where titles were expected. */
export const REFERENCES: readonly Kind[] = [
  {
    what: 'links',
    remedy: FROM_STEAM,
    certain: true,
    fits: like(/^\s*<?([a-z][a-z.]+:\/\/\S+|www\.\S+\.\S+|[\w.-]+\.(com|io|net|org|tv)\/\S+)$/),
  },
  {
    what: 'product keys or other codes',
    remedy: WRITE_TITLES,
    certain: true,
    fits: like(
      /\b(?=[A-Z-]*\d)[A-Z\d]{4,5}(-[A-Z\d]{4,5}){2,}\b/,
      /^\s*\{?(?=.*\d)[\da-f-]{24,}\}?$/i,
    ),
  },
  {
    what: 'paths of files',
    remedy: FROM_FILES,
    certain: true,
    fits: like(/^\s*(([A-Z]:|\.\.?|~|\\)[\\/]|\/\w+\/)[^:*?]*\p{Ll}[^:*?]*$/u),
  },
  {
    what: 'names of files',
    remedy: FROM_FILES,
    fits: like(
      /\S\.(?=\d?[a-z])(?!(io|gg|fun|com|net)$)[a-z\d]{2,4}$/,
      /\.(EXE|ISO|ZIP|BIN|desktop)$/,
      /^\S+\/\S+\/\S*$/,
    ),
  },
  {
    what: IDS,
    remedy: FROM_STEAM,
    certain: true,
    fits: like(/^\s*\d+([\s,;]+\d+)*[\s,;]+\d{5,}\b[\d\s,;]*$/),
  },
  {
    // Nearly all of Steam's ids end in 0, unlike 1942 and 2048.
    what: IDS,
    remedy: FROM_STEAM,
    fits: like(
      /^\s*(?!10+\b)(\d{1,3}0|\d{5,})($|[\s,;]+[1-9]\d+\b)/,
      /^\s*\d{2,}[1-9]\d?0\s*[-:=\s]/,
    ),
  },
];

export const KINDS: readonly Kind[] = [
  {
    what: FIELDS,
    remedy: WRITE_TITLES,
    certain: true,
    fits: like(/^\s*(name|title|game)\s*(: |=)/i),
  },
  ...REFERENCES,
  {
    what: 'XML or a web page',
    remedy: WRITE_TITLES,
    fits: like(/<\/\w[\w:-]*>|^\s*<[a-z!?][^<>]*>/i),
  },
  {
    what: FIELDS,
    remedy: WRITE_TITLES,
    fits: (text) => isField(text) || /^\s*("[^"]+"|[\w.$[\]-]+)\s?=|^"\w+"\s+"/.test(text),
  },
  {
    what: LOG,
    remedy: WRITE_TITLES,
    fits: like(
      /^\s*\[?(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d:\d\d|\w{3} +\d\d? \d\d:\d\d|[-d][-rwx]{9}\s)/,
      /^\s*\[(\w+\] (INFO|WARN|ERROR)|INFO|WARN|ERROR|DEBUG)/i,
      /^\s*[$€£]?\d[\d\s.,/%$€£]*[.,/%$€£][\d\s.,/%$€£]*$|^\d\d?$|^[\d.,]+ (hours?|hrs|minutes)( \w+){0,2}$/,
    ),
  },
  {
    what: PROGRAM,
    remedy: WRITE_TITLES,
    fits: like(
      /[{}]\s*[,;)]*$|\w\(\S.*\)|\w\(\)|\);$|[a-z'"\]];$| (===?|=>|=|&&|\|\|) |^\s*(#!|\/\/|\/\*|[)\]}]|@echo)/,
      /`|\$[({A-Z]|\w_\w.*\w_\w| --?[a-z]|\\$|^\s*[a-z].*[=_$]/,
      /^\s*(import|export|from|return|const|def|echo|#include) \S/,
      /^\s*[a-z\d]+(_[a-z\d]+)+$|^\s*[\w.+-]+@[\w-]+\.\w+|^\s*(?=.*\d)[\w+/=]{40,}$/,
    ),
  },
  {
    what: 'a table without a header, or several titles to a line',
    remedy:
      'Add a first row that names the columns, with Title above the games, or write one title on each line.',
    fits: like(/\S\s*\t\s*\S|\S {3,}\S/, /^([^,;|()]*[,;|]){3}/),
  },
  RUNNING_TEXT,
  faintly(
    RUNNING_TEXT.what,
    /(\p{Ll}+,? ){2}\p{Ll}+[.!?,]$|\p{Ll}{2}[.!?] \p{Lu}\p{Ll}* \p{Ll}/u,
    /.{6}[，。]/,
  ),
  faintly(
    FIELDS,
    /\S ?[<>~]?= ?\S|^\s*\[[\w.-]*[a-z]\]$|^\s*([a-z]\w+|[A-Z]{3,}):\S|: [$€£]\d/,
    /^(From|To|Cc|Subject|Date): |\w@\w+\.\w/,
  ),
  faintly(LOG, /^\s*\[?\d\d?:\d\d\b.|\d\d:\d\d:\d\d|\b\d+(\.\d+){3}\b/),
  faintly(
    PROGRAM,
    /[\\^]|[$%][a-z_~]|::|[a-z]_[a-z]|[A-Z]_[A-Z]{2}|^\s*\w+ "[^"]*"|[([]$/,
    /^\s*([;%/@]|\*[. ]|\.[a-z.]|--|#(define|if|endif|EXT))|^[^\p{L}\p{N}]+$/u,
  ),
];
