import { isLoopback } from '../core/base/loopback.ts';
import { Problem } from '../core/base/problem.ts';
import type { Settings } from './definitions.ts';

export interface HostSettings {
  databaseUrl: string;
  redisUrl: string;
  publicUrl: URL;
  sessionSecret: string;
  key: Buffer;
  botUserId: string;
  /** Null when shards are WebSockets. */
  webhookSecret: string | null;
}

const REQUIRED = [
  'DATABASE_URL',
  'REDIS_URL',
  'PUBLIC_URL',
  'SESSION_SECRET',
  'TOKEN_ENCRYPTION_KEY',
  'BOT_USER_ID',
  'TWITCH_CLIENT_ID',
  'TWITCH_CLIENT_SECRET',
] as const;
const OWN_SECRETS = [
  'SESSION_SECRET',
  'TOKEN_ENCRYPTION_KEY',
  'WEBHOOK_SECRET',
  'ADMIN_TOKEN',
] as const;
const SHORTEST_SECRET = 32;
const FEWEST_DISTINCT_CHARACTERS = 8;

const isWeak = (secret: string): boolean =>
  secret.length < SHORTEST_SECRET || new Set(secret).size < FEWEST_DISTINCT_CHARACTERS;

function isPublicUrl(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : null;
  return (
    url?.href === `${url?.origin ?? ''}/` && (url.protocol === 'https:' || isLoopback(url.hostname))
  );
}

const FORMS: readonly [
  name: 'DATABASE_URL' | 'REDIS_URL' | 'PUBLIC_URL' | 'WEBHOOK_SECRET',
  fits: (value: string) => boolean,
  expected: string,
][] = [
  [
    'DATABASE_URL',
    (value) => /^postgres(ql)?:\/\//.test(value),
    'an address that begins with postgres://',
  ],
  ['REDIS_URL', (value) => /^rediss?:\/\//.test(value), 'an address that begins with redis://'],
  ['PUBLIC_URL', isPublicUrl, 'an https address with no path'],
  ['WEBHOOK_SECRET', (value) => /^[ -~]{0,100}$/.test(value), 'at most 100 ASCII characters'],
];

/** Names everything that is missing or weak at once. */
export function hostSettings(settings: Settings): HostSettings {
  const webhooks = settings.CONDUIT_TRANSPORT === 'webhook';
  const faults = [
    ...[...REQUIRED, ...(webhooks ? (['WEBHOOK_SECRET'] as const) : [])]
      .filter((name) => settings[name] === undefined)
      .map((name) => `${name} must be set.`),
    ...OWN_SECRETS.filter((name) => settings[name] !== undefined && isWeak(settings[name])).map(
      (name) => `${name} is too weak: it must be at least ${SHORTEST_SECRET} random characters.`,
    ),
    ...FORMS.filter(([name, fits]) => settings[name] !== undefined && !fits(settings[name])).map(
      ([name, , expected]) => `${name} must be ${expected}.`,
    ),
  ];
  if (faults.length > 0) {
    throw new Problem(
      faults.join('\n'),
      'docs/hosting.md explains each. "openssl rand -hex 32" makes a good secret.',
    );
  }
  const {
    DATABASE_URL = '',
    REDIS_URL = '',
    PUBLIC_URL = '',
    SESSION_SECRET = '',
    TOKEN_ENCRYPTION_KEY = '',
    BOT_USER_ID = '',
    WEBHOOK_SECRET = '',
  } = settings;
  return {
    databaseUrl: DATABASE_URL,
    redisUrl: REDIS_URL,
    publicUrl: new URL(PUBLIC_URL),
    sessionSecret: SESSION_SECRET,
    key: Buffer.from(TOKEN_ENCRYPTION_KEY, 'hex'),
    botUserId: BOT_USER_ID,
    webhookSecret: webhooks ? WEBHOOK_SECRET : null,
  };
}

/** Both, since DATABASE_URL alone may be left in the environment by some other program. */
export const isForServer = ({ DATABASE_URL, BOT_USER_ID }: Settings): boolean =>
  DATABASE_URL !== undefined && BOT_USER_ID !== undefined;
