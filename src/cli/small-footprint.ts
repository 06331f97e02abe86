import { setFlagsFromString } from 'node:v8';

// V8 would let garbage grow to four times what is in use, which many games or channels make much.
const LITTLE_GARBAGE = '--heap-growing-percent=20';

// An installed command cannot be given Node options, so these are set once it runs.
// Not --optimize-for-size: it saves some 3 MB, and its collections double the slowest replies.
const FLAGS = [
  // One scan grows the space for new objects to 32 MB, which V8 would keep for minutes.
  '--semi-space-growth-factor=1',
  LITTLE_GARBAGE,
  // fetch parses HTTP in WebAssembly. Compiling that a second time takes memory for no gain here.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
];

/** Has V8 hold less in reserve: the bot mostly waits, beside a game that needs the room. */
export function keepFootprintSmall(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}

/** For a server, which is seldom idle and so keeps its space for new objects. */
export const keepGarbageSmall = (): void => setFlagsFromString(LITTLE_GARBAGE);

/** For a process that has yet to start. glibc would keep what each of V8's threads once needed. */
export const SMALL_FOOTPRINT_VARIABLES = { MALLOC_ARENA_MAX: '1' };
