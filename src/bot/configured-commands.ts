import { createQueue } from '../core/base/concurrency.ts';
import { Problem } from '../core/base/problem.ts';
import { recordName, type Records } from '../core/base/storage.ts';
import type { ChatCommands, CommandSettings, CommandView } from '../core/chat/command-settings.ts';
import type { Command } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import { nameKey } from './parse.ts';
import { checkTemplate } from './template.ts';

const COOLDOWN_SECONDS = 5;
const VIEWER_COOLDOWN_SECONDS = 15;
/** Many scripts write vowels as marks; Catalan, Japanese and Tibetan put dots inside a word. */
const NAME = /^[\p{L}\p{M}\p{N}_·・་-]{1,25}$/u;

/** What differs from the defaults, by command id. */
type Changes = Partial<Record<string, Partial<CommandSettings>>>;
const COMMAND_CHANGES = recordName<Changes>('commands');

type NamedCommand = Command & { id: string };

export interface ConfiguredCommand {
  command: NamedCommand;
  settings: CommandSettings;
}

export interface Commands extends ChatCommands {
  /** By its `nameKey`. Only commands that are on. */
  find(name: string): ConfiguredCommand | undefined;
  /** Reads the stored settings again. */
  reload(): Promise<void>;
}

const defaultsOf = ({ id, role }: NamedCommand): CommandSettings => ({
  enabled: true,
  name: id,
  aliases: [],
  role,
  cooldown: COOLDOWN_SECONDS,
  viewerCooldown: VIEWER_COOLDOWN_SECONDS,
  template: null,
});

const namesOf = ({ name, aliases }: Pick<CommandSettings, 'name' | 'aliases'>): string[] => [
  name,
  ...aliases,
];

const tidyName = (name: string): string =>
  name
    .trim()
    .replace(/^[!！]/, '')
    .toLowerCase();

function check(all: readonly ConfiguredCommand[]): void {
  const taken = new Set<string>();
  for (const { command, settings } of all) {
    if (settings.template !== null) checkTemplate(settings.template, Object.keys(command.fields));
    for (const name of namesOf(settings)) {
      if (!NAME.test(nameKey(name))) {
        throw new Problem(
          `"${name}" cannot be a command's name.`,
          'Use one word of up to 25 letters or digits.',
        );
      }
      if (taken.has(nameKey(name))) {
        throw new Problem(`!${name} would be used twice.`, 'Choose another name.');
      }
      taken.add(nameKey(name));
    }
  }
}

/** Whether the channel's bot would answer to this `nameKey`, found out without starting it. */
export async function isCommandOf(channel: Records, key: string): Promise<boolean> {
  const changes = (await channel.record(COMMAND_CHANGES)) ?? {};
  return Object.keys(COMMANDS).some((id) => {
    const settings = { enabled: true, name: id, aliases: [], ...changes[id] };
    return settings.enabled && namesOf(settings).some((name) => nameKey(name) === key);
  });
}

/** The commands as the streamer has set them up. */
export async function loadCommands(
  commands: readonly NamedCommand[],
  channel: Records,
): Promise<Commands> {
  const inTurn = createQueue();
  let configured: ConfiguredCommand[] = [];
  let byName = new Map<string, ConfiguredCommand>();

  const configure = (changes: Changes): ConfiguredCommand[] =>
    commands.map((command) => ({
      command,
      settings: { ...defaultsOf(command), ...changes[command.id] },
    }));

  async function reload(): Promise<void> {
    configured = configure((await channel.record(COMMAND_CHANGES)) ?? {});
    const enabled = configured.filter(({ settings }) => settings.enabled);
    byName = new Map(
      enabled.flatMap((entry) => namesOf(entry.settings).map((name) => [nameKey(name), entry])),
    );
  }
  await reload();

  return {
    reload,
    find: (name) => byName.get(name),
    list: (): CommandView[] =>
      configured.map(({ command, settings }) => {
        const { id, description, fields } = command;
        return { id, description, fields, ...settings, defaults: defaultsOf(command) };
      }),
    update: (id, { name, aliases, ...change }) =>
      inTurn(async () => {
        if (!commands.some((command) => command.id === id)) {
          throw new Problem('There is no such command.', 'Reload the page.');
        }
        const changes = (await channel.record(COMMAND_CHANGES)) ?? {};
        changes[id] = {
          ...changes[id],
          ...change,
          ...(name !== undefined && { name: tidyName(name) }),
          ...(aliases && { aliases: aliases.map(tidyName) }),
        };
        check(configure(changes));
        await channel.saveRecord(COMMAND_CHANGES, changes);
        await reload();
      }),
  };
}
