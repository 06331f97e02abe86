/** Steam's client, redistributables and runtimes, known even where `appinfo.vdf` is not at hand. */
const TOOL_IDS: ReadonlySet<string> = new Set([
  '0',
  '7',
  '228980',
  '1070560',
  '1161040',
  '1391110',
  '1628350',
  '1826330',
]);

const PLAYABLE_TYPES: ReadonlySet<string> = new Set(['game', 'demo', 'beta', 'mod']);

const ADULT_ONLY_SEXUAL_CONTENT = 3;
const FREQUENT_NUDITY_OR_SEXUAL_CONTENT = 4;

/** An app of unknown type counts as a game. */
export const isGame = (appId: string, type = 'game'): boolean =>
  !TOOL_IDS.has(appId) && PLAYABLE_TYPES.has(type);

export const isAdultsOnly = (contentDescriptors: readonly number[]): boolean =>
  contentDescriptors.includes(ADULT_ONLY_SEXUAL_CONTENT) ||
  contentDescriptors.includes(FREQUENT_NUDITY_OR_SEXUAL_CONTENT);
