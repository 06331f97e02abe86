import { LANGUAGE_CODES, languageName, spokenLanguageFor } from '../../shared/language.ts';
import { byName } from './picking.ts';
import type { Picker } from './wording.ts';

/** Twitch's word for every language that it has no code for. */
const OTHER = 'other';

/** What a channel can be set to. Twitch has no request that lists them. */
const ON_TWITCH = (
  'ar asl bg ca cs da de el en es fi fr hi hu id it ja ko ms nl no pl pt ro ru sk sv th tl tr ' +
  'uk vi zh zh-hk'
).split(' ');

/** Whether a code from Twitch names one language, by which streams can be counted. */
export const isOneLanguage = (code: string): boolean =>
  ON_TWITCH.includes(code) || /^[a-z]{2}$/.test(code);

export const streamLanguages: Picker = (saved) => [
  ['', 'All languages'],
  ...byName(ON_TWITCH, saved.toLowerCase() === OTHER ? '' : saved, languageName),
  [OTHER, 'Those that Twitch does not list'],
];

/** What is saved may be another spelling of one of them, such as `pt` or `de_AT`. */
export const botLanguages: Picker = (saved) =>
  byName(LANGUAGE_CODES, '', languageName).map(([code, name]) => [
    code === spokenLanguageFor(saved) ? saved : code,
    name,
  ]);
