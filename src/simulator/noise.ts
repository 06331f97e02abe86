/** A number from 0 up to 1 that looks random and depends on nothing but the arguments. */
export function noise(...seeds: (string | number)[]): number {
  let hash = 0x811c9dc5;
  for (const letter of seeds.join('/')) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
  return ((hash ^ (hash >>> 15)) >>> 0) / 2 ** 32;
}
