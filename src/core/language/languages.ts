// The pages bundle this file, so it imports nothing until a catalogue is asked for.

/**
 * The languages that viewers can be spoken to in. `pulse` has the usual labels of its two sides;
 * settings are checked against them before any catalogue is loaded.
 */
export const LANGUAGES = {
  en: { load: () => import('./catalogues/en.ts'), pulse: ['Stay', 'Switch'] },
  ru: { load: () => import('./catalogues/ru.ts'), pulse: ['Играем', 'Меняем'] },
  de: { load: () => import('./catalogues/de.ts'), pulse: ['Bleiben', 'Wechseln'] },
  fr: { load: () => import('./catalogues/fr.ts'), pulse: ['Reste', 'Change'] },
  es: { load: () => import('./catalogues/es.ts'), pulse: ['Seguir', 'Cambiar'] },
  'pt-BR': { load: () => import('./catalogues/pt-br.ts'), pulse: ['Fica', 'Troca'] },
  it: { load: () => import('./catalogues/it.ts'), pulse: ['Resta', 'Cambia'] },
  ja: { load: () => import('./catalogues/ja.ts'), pulse: ['続行', '変更'] },
} as const;

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_CODES = Object.keys(LANGUAGES) as Language[];

/** `de`, `DE`, `de-AT`, `de_DE.UTF-8`; never `deutsch`. */
const TAG = /^([a-z]{2,3})(?:-[a-z\d]{2,8})*(?:\.[\w-]+)?$/;

/** The spoken language nearest to a tag, such as Twitch's `pt`. */
export function spokenLanguageFor(tag: string): Language | undefined {
  const wanted = tag.toLowerCase().replaceAll('_', '-');
  const base = TAG.exec(wanted)?.[1];
  return (
    LANGUAGE_CODES.find((code) => code.toLowerCase() === wanted) ??
    LANGUAGE_CODES.find((code) => code.split('-')[0] === base)
  );
}

/** Twitch's codes that are no standard's, or mean another language there. */
const TWITCH_LANGUAGES = new Map([
  ['asl', 'American Sign Language'],
  ['other', 'unlisted languages'],
]);

/** A code that names no language is given back as it is. Twitch's own are named in English. */
export function languageName(code: string, spoken: Language = 'en'): string {
  try {
    const names = new Intl.DisplayNames(spoken, { type: 'language', languageDisplay: 'standard' });
    return TWITCH_LANGUAGES.get(code.toLowerCase()) ?? names.of(code) ?? code;
  } catch {
    return code;
  }
}
