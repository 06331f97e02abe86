import { pino, type DestinationStream } from 'pino';
import type { Log } from '../core/log.ts';
import { SECRET_SETTINGS, type Settings } from './settings/settings.ts';
import { tell } from './terminal.ts';

interface Entry {
  level: string;
  time: string;
  msg: string;
}

const asText: DestinationStream = {
  write(line) {
    const { level, time, msg } = JSON.parse(line) as Entry;
    const clockTime = new Date(time).toLocaleTimeString('en-GB');
    const mark = level === 'info' ? '' : `${level.toUpperCase()} `;
    tell(`${clockTime} ${mark}${msg.replaceAll('\n', `\n${' '.repeat(clockTime.length + 1)}`)}`);
  },
};

/** Writes to standard error. No message should hold a secret; any that does is masked here. */
export function createLog(settings: Settings): Log {
  const secrets = SECRET_SETTINGS.flatMap((name) => settings[name] ?? []);
  const logger = pino(
    {
      level: settings.LOG_LEVEL,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    settings.LOG_FORMAT === 'json' ? process.stderr : asText,
  );
  const at = (level: keyof Log) => (message: string) =>
    logger[level](secrets.reduce((text, secret) => text.replaceAll(secret, '[hidden]'), message));
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}
