import { Command, Option } from 'commander';
import { table } from '../table.ts';
import { print, printJson } from '../terminal.ts';
import { withServer } from '../with-server.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const forceOption = (): Option => new Option('--force', 'even while another server uses it');

const listCommand = (): Command =>
  new Command('list')
    .description("list the application's conduits, and which are in use")
    .addOption(jsonOption())
    .action(({ json }: JsonOption) =>
      withServer(async (operator) => {
        const all = await operator.conduits();
        if (json) return printJson(all);
        if (all.length === 0) return print('There is none. "bestgame host" makes one.');
        print(
          table(
            ['Id', 'Shards', 'State'],
            all.map(({ id, shards, state }) => [id, shards, state]),
          ),
        );
      }),
    );

const adoptCommand = (): Command =>
  new Command('adopt')
    .description("make a conduit this server's, in place of the one it has")
    .argument('<id>')
    .addOption(forceOption())
    .action((id: string, { force }: { force?: true }) =>
      withServer(async (operator) => {
        const former = await operator.adoptConduit(id, force ?? false);
        if (former !== undefined) print(`Deleted ${former}.`);
        print(`${id} is now this server's. Running instances move to it by themselves.`);
      }),
    );

const deleteCommand = (): Command =>
  new Command('delete')
    .description('delete conduits, with their subscriptions')
    .argument('[id...]', 'all that are idle when left out')
    .addOption(forceOption())
    .action((ids: string[], { force }: { force?: true }) =>
      withServer(async (operator) => {
        const deleted = await operator.deleteConduits(ids, force ?? false);
        print(deleted.map((id) => `Deleted ${id}.`).join('\n') || 'No conduit is idle.');
      }),
    );

export const conduits = (): Command =>
  new Command('conduits')
    .description('list, adopt or delete the conduits through which Twitch sends chat to a server')
    .addCommand(listCommand(), { isDefault: true })
    .addCommand(adoptCommand())
    .addCommand(deleteCommand());
