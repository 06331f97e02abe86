const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(' ');

export const isNumber = (word: string): boolean => /^\d+$/.test(word);

/** A name's words without case, accents, signs and punctuation, and with numbers as digits. */
export function wordsOf(name: string): string[] {
  const plain = name
    .replace(/[™®©]|\((tm|r)\)/gi, ' ')
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’`]/gu, '')
    .toLowerCase()
    .replaceAll('&', ' and ');
  const words = plain.match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  return words.map((word, index) =>
    index > 0 && ROMAN.includes(word) ? String(ROMAN.indexOf(word) + 1) : word,
  );
}
