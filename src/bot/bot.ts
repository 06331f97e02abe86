import type { ChatMessage, ChatSender, Speaker } from '../core/chat.ts';
import { MINUTE } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import { messageOf } from '../core/problem.ts';
import { createRecent } from '../core/recent.ts';
import { hasRole, type CommandParts } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import { createCooldown } from './cooldowns.ts';
import { createOutbox } from './outbox.ts';
import { parseCommand, spokenText } from './parse.ts';
import { renderReply } from './reply.ts';

export interface Bot {
  onMessage: (message: ChatMessage) => void;
  leave: () => void;
}

export interface BotParts extends CommandParts {
  sender: ChatSender;
  speaker: Speaker;
  log: Log;
}

/** Twitch may deliver a message again for this long. */
const REDELIVERY = 10 * MINUTE;

export function createBot(parts: BotParts): Bot {
  const { sender, speaker, collector, clock, log } = parts;
  const outbox = createOutbox(sender, speaker, clock, log);
  const answered = createRecent(clock, REDELIVERY);
  const commands = new Map(
    COMMANDS.map((create) => create(parts)).map((command) => [
      command.name,
      { command, cooldown: createCooldown(clock) },
    ]),
  );

  // Speaking as the streamer, the bot shares their id, and they must still be heard.
  const isOwn = ({ id, userId }: ChatMessage): boolean =>
    speaker.isStreamer ? outbox.isOwn(id) : userId === speaker.userId;

  async function handle(message: ChatMessage): Promise<void> {
    if (message.fromOtherChannel || isOwn(message)) return;
    const call = parseCommand(spokenText(message));
    const entry = call && commands.get(call.name);
    if (!entry || !hasRole(message.role, entry.command.role) || answered.has(message.id)) return;
    if (!hasRole(message.role, 'moderator') && !entry.cooldown(message.userId)) return;

    answered.add(message.id);
    const reply = await entry.command.run(call.argument);
    if (reply)
      outbox.post(renderReply(reply, collector.advice.get().settings.simulated), message.id);
  }

  return {
    onMessage(message) {
      handle(message).catch((error: unknown) => log.error(`A command failed: ${messageOf(error)}`));
    },
    leave: () => outbox.close(),
  };
}
