import { delimiter, resolve } from 'node:path';
import { z } from 'zod';
import { ORDERS } from '../core/advice/ranking.ts';
import { isTimeZone } from '../core/base/local-time.ts';
import { Problem } from '../core/base/problem.ts';
import { channelName } from '../core/hosting/channel-names.ts';
import { LANGUAGE_CODES, LANGUAGES, spokenLanguageFor } from '../core/language/languages.ts';
import { parseSchedule, SCHEDULE_EXAMPLE } from '../core/planning/stream-schedule.ts';
import { VOTE_SECONDS } from '../core/show/voting.ts';
import { usualDataFolder } from '../desktop/data-folder.ts';
import { RETRO_SYSTEM_IDS } from '../library/retro/systems.ts';
import type { Variables } from './env-file.ts';
import * as value from './value-kinds.ts';

const credential = value.matching(
  /^[\x21-\x7e]+$/,
  'one word, as copied from the page that issued it',
);
const port = value.wholeNumber(0, 65_535);

const retroSystems = value.words
  .transform((ids) => (ids.includes('all') ? [...RETRO_SYSTEM_IDS] : ids))
  .refine(
    (ids) => ids.every((id) => RETRO_SYSTEM_IDS.includes(id)),
    `"all", or some of ${RETRO_SYSTEM_IDS.join(', ')}`,
  );

const language = value.text
  .toLowerCase()
  .regex(/^([a-z]{2}|asl|zh-hk|other)$/, 'a two-letter code such as de, or "other"');

const spokenLanguage = value.text
  .transform(spokenLanguageFor)
  .pipe(z.enum(LANGUAGE_CODES, `one of ${LANGUAGE_CODES.join(', ')}`));

const schedule = value.text
  .transform(parseSchedule)
  .refine((slots) => slots !== null, `days and hours such as "${SCHEDULE_EXAMPLE}"`);

const channels = value.words
  .transform((names) => names.map(channelName))
  .refine(
    (names) => names.length > 0 && !names.includes(null),
    'Twitch logins or ids, with commas between them',
  )
  .transform((names) => names.filter((name) => name !== null));

const chatText = (most: number) =>
  value.matching(new RegExp(`^\\P{Cc}{1,${most}}$`, 'u'), `text of at most ${most} characters`);

/** What a streamer chooses about their channel, wherever the bot runs. */
const channelSettings = {
  STEAM_USER_ID: value.text.optional(),
  STARRED_ONLY: value.yesOrNo.default(false),
  LIBRARY_INSTALLED_ONLY: value.yesOrNo.default(false),
  LIBRARY_PLATFORMS: value.words.default([]),
  RETRO_SYSTEMS: retroSystems.default([]),
  MATCH_WORD_SHARE: value.fraction.default(0.8),

  STREAM_LANGUAGE: language.optional(),
  USUAL_VIEWERS: value.wholeNumber(0, 1_000_000).optional(),
  STREAM_SCHEDULE: schedule.optional(),
  TIME_ZONE: value.text.refine(isTimeZone, 'a time zone such as Europe/Berlin').optional(),
  RANKING_ORDER: value.oneOf(ORDERS).default('outlook'),
  OUTLOOK_HOURS: value.wholeNumber(1, 24).default(3),
  OPPORTUNITY_MIN_SNAPSHOTS: value.wholeNumber(1, 1_000_000).default(30),
  OPPORTUNITY_MIN_LIVE_FRACTION: value.fraction.default(0.1),
  OPPORTUNITY_MIN_PEAK_VIEWERS: value.wholeNumber(0, 1_000_000).default(50),
  OPPORTUNITY_MAX_VIEWERS_PER_STREAM: value.wholeNumber(1, 1_000_000).default(200),

  BOT_LANGUAGE: spokenLanguage.default('en'),
  VOTE_OPTIONS: value.wholeNumber(2, 5).default(3),
  VOTE_SECONDS: value.wholeNumber(VOTE_SECONDS.least, VOTE_SECONDS.most).default(60),
  PULSE_WORD_FOR: chatText(25).optional(),
  PULSE_WORD_AGAINST: chatText(25).optional(),
  PULSE_LABEL_FOR: chatText(30).optional(),
  PULSE_LABEL_AGAINST: chatText(30).optional(),
  PULSE_WINDOW: value.text
    .regex(/^(0|[5-9]|[1-9]\d|1[01]\d|120)$/, 'from 5 to 120 seconds, or 0 for never')
    .transform(Number)
    .default(30),
  SWITCH_GAME: value.yesOrNo.default(false),
  SWITCH_AFTER_VOTE: value.yesOrNo.default(false),
};

/** What belongs to the installation. On a streamer's own PC, the dashboard can change these too. */
const installationSettings = {
  TWITCH_CLIENT_ID: credential.optional(),
  TWITCH_CLIENT_SECRET: credential.optional(),
  CHAT_TRANSPORT: value.oneOf(['auto', 'eventsub', 'irc']).default('auto'),
  COLLECTION_INTERVAL: value.wholeNumber(1, 86_400).default(900),
  HISTORY_RETENTION_DAYS: value.wholeNumber(0, 36_500).default(90),
  // Other programs use these names too, so the address is checked only on "Add to OBS".
  OBS_WEBSOCKET_URL: value.text.optional(),
  OBS_WEBSOCKET_PASSWORD: value.text.optional(),

  STEAM_API_KEY: credential.optional(),
  LIBRARY_FILES: value.listOf(delimiter).default([]),
  LIBRARY_AUTODETECT: value.yesOrNo.default(true),
  STEAM_PATH: value.text.optional(),
  GOG_GALAXY_PATH: value.text.optional(),
  EPIC_PATH: value.text.optional(),
  HEROIC_PATH: value.text.optional(),
  LEGENDARY_PATH: value.text.optional(),
  RETROARCH_PATH: value.text.optional(),
};

/** Read at start, from the environment or `.env` alone. */
const startSettings = {
  TWITCH_ACCESS_TOKEN: credential.transform((token) => token.replace(/^oauth:/, '')).optional(),
  OPEN_BROWSER: value.yesOrNo.default(true),
  BESTGAME_DATA_DIR: value.text.transform((path) => resolve(path)).default(usualDataFolder),
  HOST: value.matching(/^[\w.:-]+$/, 'a name or address such as 127.0.0.1').default('127.0.0.1'),
  PORT: port.default(4680),
  ADMIN_TOKEN: credential.optional(),
  TOKEN_ENCRYPTION_KEY: value.matching(/^[\da-f]{64}$/i, '64 hex digits').optional(),
  LOG_LEVEL: value
    .oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])
    .default('info'),
  LOG_FORMAT: value.oneOf(['text', 'json']).default('text'),

  TWURPLE_MOCK_API_PORT: port.optional(),
  STEAM_API_URL: value.webAddress.optional(),
  RETRO_CATALOGUE_URL: value.webAddress.optional(),
};

/** For `bestgame host`. */
const serverSettings = {
  // Other programs use these names too, so they are checked only when a server starts.
  DATABASE_URL: value.text.optional(),
  REDIS_URL: value.text.optional(),
  PUBLIC_URL: value.text.optional(),
  SESSION_SECRET: value.text.optional(),
  BOT_USER_ID: value.matching(/^\d+$/, "the number of the bot's Twitch account").optional(),
  ALLOWED_CHANNELS: channels.optional(),
  BOT_MESSAGE_LIMIT: value.wholeNumber(1, 7500).default(20),
  CONDUIT_TRANSPORT: value.oneOf(['websocket', 'webhook']).default('websocket'),
  WEBHOOK_SECRET: value.text.optional(),
  TRUSTED_PROXIES: value.wholeNumber(0, 10).default(0),
};

/** Every setting. `.env.example` and docs/settings.md explain each. */
const given = z.object({
  ...channelSettings,
  ...installationSettings,
  ...startSettings,
  ...serverSettings,
});

function withPulseDefaults(all: z.infer<typeof given>) {
  const [inFavour, against] = LANGUAGES[all.BOT_LANGUAGE].pulse;
  return {
    ...all,
    PULSE_WORD_FOR: all.PULSE_WORD_FOR ?? inFavour.toLowerCase(),
    PULSE_WORD_AGAINST: all.PULSE_WORD_AGAINST ?? against.toLowerCase(),
    PULSE_LABEL_FOR: all.PULSE_LABEL_FOR ?? inFavour,
    PULSE_LABEL_AGAINST: all.PULSE_LABEL_AGAINST ?? against,
  };
}

const schema = given
  .transform(withPulseDefaults)
  .refine((all) => all.PULSE_WORD_FOR.toLowerCase() !== all.PULSE_WORD_AGAINST.toLowerCase(), {
    path: ['PULSE_WORD_AGAINST'],
    error: 'another word than PULSE_WORD_FOR',
  });

export type Settings = z.infer<typeof schema>;
export type SettingName = keyof Settings;

const namesIn = (...groups: object[]) => groups.flatMap(Object.keys) as SettingName[];

export const SETTING_NAMES = namesIn(given.shape);
export const CHANNEL_SETTINGS = namesIn(channelSettings);
export const EDITABLE_SETTINGS = namesIn(installationSettings, channelSettings);

export const SECRET_SETTINGS = [
  'TWITCH_CLIENT_SECRET',
  'TWITCH_ACCESS_TOKEN',
  'STEAM_API_KEY',
  'ADMIN_TOKEN',
  // An obsws:// address ends in the password.
  'OBS_WEBSOCKET_URL',
  'OBS_WEBSOCKET_PASSWORD',
  'SESSION_SECRET',
  'WEBHOOK_SECRET',
  'DATABASE_URL',
  'REDIS_URL',
  'TOKEN_ENCRYPTION_KEY',
] as const satisfies SettingName[];

/** The first source that has a value wins. An empty value counts as none. */
export function mergeVariables(sources: readonly Variables[]): Variables {
  return Object.fromEntries(
    SETTING_NAMES.map((name) => [
      name,
      sources.map((source) => source[name]?.trim()).find(Boolean),
    ]),
  );
}

export const pickVariables = (variables: Variables, names: readonly SettingName[]): Variables =>
  Object.fromEntries(names.map((name) => [name, variables[name]]));

export function parseSettings(...sources: Variables[]): Settings {
  const { success, data, error } = schema.safeParse(mergeVariables(sources));
  if (success) return data;
  const faults = error.issues.map(({ path, message }) => `${path.join()} must be ${message}.`);
  throw new Problem(
    [...new Set(faults)].join('\n'),
    'Correct that in the settings file or the environment. docs/settings.md explains every setting.',
  );
}
