import { Command } from 'commander';
import { statusOf } from '../../core/checks.ts';
import { SECOND } from '../../core/clock.ts';
import { readLibrary, sourceReports } from '../../core/collector/read-library.ts';
import { messageOf, Problem } from '../../core/problem.ts';
import type { Check, StatusView } from '../../core/status-view.ts';
import { INSTANCE_LOCK } from '../../store/sqlite.ts';
import { ACCOUNT_ROLES } from '../../twitch/accounts.ts';
import { withChannel, type LocalChannel } from '../channel.ts';
import { channelFacts } from '../facts.ts';
import { redirectUrlOf } from '../overlay-address.ts';
import { print, printJson } from '../terminal.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const MARKS: Record<Check['state'], string> = {
  ok: 'ok',
  waiting: '..',
  warning: '!',
  problem: 'FIX',
};

/** Null when the bot is not running. */
async function askRunningBot({ store, own, settings }: LocalChannel): Promise<Check[] | null> {
  const release = store.tryLock(INSTANCE_LOCK);
  release?.();
  if (release) return null;
  try {
    const response = await fetch(`${(await own.record('origin')) ?? ''}/api/status`, {
      headers: { authorization: `Bearer ${settings.get().ADMIN_TOKEN ?? ''}` },
      signal: AbortSignal.timeout(10 * SECOND),
    });
    if (!response.ok) throw new Error(`error ${response.status}`);
    return ((await response.json()) as StatusView).checks;
  } catch (error) {
    throw new Problem(
      `bestgame is running but does not answer (${messageOf(error)}).`,
      'Look at its window, or restart it.',
    );
  }
}

async function examine(channel: LocalChannel): Promise<Check[]> {
  const { twitch, own, settings, findSources } = channel;
  const { sources } = await readLibrary(await findSources(), await own.sources());
  let problem: string | null = null;
  try {
    for (const role of ACCOUNT_ROLES) await twitch.accounts.validate(role);
    // Any small request shows whether Twitch can be read, the budget and the clock.
    await twitch.categories.byNames(['Just Chatting']);
  } catch (error) {
    problem = messageOf(error);
  }
  const facts = await channelFacts(channel, redirectUrlOf(settings.get().PORT));
  return statusOf({
    ...facts,
    damagedFiles: channel.store.damagedFiles(),
    library: { sources: sourceReports(sources), revision: 0 },
    collector: { ...facts.collector, problem },
  }).checks;
}

const inWords = ({ state, title, summary, remedy }: Check): string =>
  `${MARKS[state].padEnd(4)}${title}: ${summary}${remedy === null ? '' : `\n${remedy}`}`.replaceAll(
    '\n',
    '\n    ',
  );

export const doctor = (): Command =>
  new Command('doctor')
    .description('check the set-up and say what to mend')
    .addOption(jsonOption())
    .action(({ json }: JsonOption) =>
      withChannel(async (channel) => {
        const checks = (await askRunningBot(channel)) ?? (await examine(channel));
        if (checks.some(({ state }) => state === 'problem')) process.exitCode = 1;
        if (json) printJson(checks);
        else print(checks.map(inWords).join('\n'));
      }),
    );
