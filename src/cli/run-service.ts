import { once } from 'node:events';
import { SECOND, sleep } from '../core/clock.ts';
import { messageOf } from '../core/problem.ts';
import type { Channel } from './channel.ts';
import { interruption } from './interruption.ts';
import { createLog } from './logger.ts';
import { launcherPath, overlayInstructions } from './overlay-address.ts';
import { startService } from './service.ts';
import { print, showProgress } from './terminal.ts';

const STOP_WITHIN = 1.5 * SECOND;

/** Runs the bot in the terminal until it is interrupted. */
export async function runService(channel: Channel, greeting: string): Promise<void> {
  const { settings, clock, collector } = channel;
  const interrupted = once(interruption(), 'abort');
  const log = createLog(settings);
  const service = await startService(channel, log);

  // In front of an audience, a bot with one failed task is better than no bot.
  process.on('unhandledRejection', (error) => log.error(messageOf(error)));
  if (settings.LOG_FORMAT === 'text') collector.progress.onChange(showProgress(clock));
  print(
    `${greeting}\n\n${overlayInstructions(service.urls().overlayUrl, launcherPath(settings))}\n`,
  );
  await service.begin();

  await interrupted;
  await Promise.race([service.stop().then(() => channel.close()), sleep(clock, STOP_WITHIN)]);
}
