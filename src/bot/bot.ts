import { MINUTE, SECOND, timeLeft, type Cancel } from '../core/base/clock.ts';
import { messageOf } from '../core/base/problem.ts';
import type { Records } from '../core/base/storage.ts';
import type { Telemetry } from '../core/base/telemetry.ts';
import { publicName } from '../core/chat/command-settings.ts';
import type { ChatMessage } from '../core/chat/messages.ts';
import { spokenIn } from '../core/chat/spoken.ts';
import { NEWS_FOR } from '../core/show/voting.ts';
import { hasRole, type CommandParts } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import { loadCommands, type Commands, type ConfiguredCommand } from './configured-commands.ts';
import type { Outbox } from './outbox.ts';
import { parseCommand, type Call } from './parse.ts';
import { renderReply, type Reply } from './reply.ts';
import { fillTemplate } from './template.ts';
import { announceVotes } from './vote-announcer.ts';

export interface Bot {
  commands: Commands;
  onMessage: (message: ChatMessage) => void;
  /** Speaks through this outbox until the returned function is called. */
  speakThrough(outbox: Outbox): Cancel;
}

export interface BotParts extends Omit<CommandParts, 'nameOf'> {
  channel: Records;
  switchAfterVote: () => boolean;
  telemetry: Telemetry;
}

/** Twitch may deliver a message again for this long, and by both of its ways. */
const REDELIVERY = 10 * MINUTE;

export async function createBot(parts: BotParts): Promise<Bot> {
  const { channel, collector, voting, pulse, claims, words, clock, telemetry, log } = parts;
  const forCommands: CommandParts = { ...parts, nameOf: (id) => publicName(commands, id) };
  const commands = await loadCommands(
    Object.entries(COMMANDS).map(([id, create]) => ({ id, ...create(forCommands) })),
    channel,
  );
  let outbox: Outbox | null = null;

  function say(reply: Reply, replyTo: string | null): void {
    outbox?.post(renderReply(words(), reply, collector.advice.get().settings.simulated), replyTo);
  }

  // A vote can end as the bot starts, before it has joined the chat.
  let unsaid: { reply: Reply; at: number }[] = [];
  const stillNews = (): typeof unsaid =>
    unsaid.filter(({ at }) => timeLeft(clock, at, NEWS_FOR) > 0);
  announceVotes(parts, commands, (reply) => {
    if (outbox) say(reply, null);
    else unsaid = [...stillNews(), { reply, at: clock.now() }];
  });

  async function answer(
    { command, settings }: ConfiguredCommand,
    { argument, topic }: Call,
    message: ChatMessage,
  ): Promise<void> {
    // Only a use that is let through starts a cooldown.
    const cooldowns = [
      { key: `command:${command.id}`, length: settings.cooldown * SECOND },
      { key: `viewer:${command.id}:${message.userId}`, length: settings.viewerCooldown * SECOND },
    ];
    const once = { key: `message:${message.id}`, length: REDELIVERY };
    if ((await claims.take(once, ...(hasRole(message.role, 'moderator') ? [] : cooldowns))) > 0) {
      telemetry.command(command.id, 'cooldown');
      return;
    }
    const reply = await command.run(argument, topic);
    telemetry.command(command.id, 'answered');
    if (!reply) return;
    const { template } = settings;
    say(
      template !== null && reply.fields
        ? { lead: fillTemplate(template, reply.fields), notes: reply.notes }
        : reply,
      message.id,
    );
  }

  return {
    commands,

    onMessage(message) {
      if (message.fromOtherChannel || outbox?.isOwn(message)) return;
      const spoken = spokenIn(message);
      voting.hear(message.userId, spoken);
      pulse.hear(message.userId, spoken);

      const call = parseCommand(spoken);
      const entry = call && commands.find(call.name);
      if (!entry || !hasRole(message.role, entry.settings.role)) return;
      answer(entry, call, message).catch((error: unknown) => {
        telemetry.command(entry.command.id, 'failed');
        log.error(`!${entry.settings.name} failed: ${messageOf(error)}`);
      });
    },

    speakThrough(next) {
      outbox = next;
      for (const { reply } of stillNews()) say(reply, null);
      unsaid = [];
      return () => {
        next.close();
        if (outbox === next) outbox = null;
      };
    },
  };
}
