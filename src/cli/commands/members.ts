import { Command } from 'commander';
import { count } from '../../core/base/english.ts';
import { PAUSE_CAUSES } from '../../core/hosting/pauses.ts';
import type { MemberView } from '../../host/operator.ts';
import { table } from '../table.ts';
import { print, printJson, tell } from '../terminal.ts';
import { withServer } from '../with-server.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const dayOf = (time: string | null): string => time?.slice(0, 10) ?? '';

function stateOf({ paused, chatProblem }: MemberView): string {
  if (paused) {
    return `paused, and erased on ${dayOf(paused.erasedAt)}: ${PAUSE_CAUSES[paused.cause].toOperator}`;
  }
  return chatProblem === null ? 'active' : `no chat: ${chatProblem.replace(/\n.*/s, '')}`;
}

const listCommand = (): Command =>
  new Command('list')
    .description('list the members, and who of them is paused')
    .addOption(jsonOption())
    .action(({ json }: JsonOption) =>
      withServer(async (operator) => {
        const all = await operator.members();
        if (json) return printJson(all);
        if (all.length === 0) return print('Nobody has joined yet.');
        print(
          table(
            ['Id', 'Login', 'Signed in', 'State'],
            all.map((one) => [one.id, one.login ?? '', dayOf(one.signedInAt), stateOf(one)]),
          ),
        );
      }),
    );

const removeCommand = (): Command =>
  new Command('remove')
    .description("end a membership, and delete all of the channel's data")
    .argument('<channel...>', 'logins or ids')
    .addOption(jsonOption())
    .action((names: string[], { json }: JsonOption) =>
      withServer(async (operator) => {
        const removed = await operator.removeMembers(names);
        if (json) printJson(removed.map(({ id, login }) => ({ id, login })));
        else print(`Removed ${count(removed.length, 'member')}.`);
        tell(
          'Whoever is removed can join again, unless ALLOWED_CHANNELS is set and leaves them out.',
        );
      }),
    );

export const members = (): Command =>
  new Command('members')
    .description("list or remove a server's members")
    .addCommand(listCommand(), { isDefault: true })
    .addCommand(removeCommand());
