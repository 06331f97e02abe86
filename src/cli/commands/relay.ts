import { Command, InvalidArgumentError } from 'commander';
import { isLoopback } from '../../core/base/loopback.ts';
import { interruption } from '../interruption.ts';
import { print, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';

function parseServer(text: string): URL {
  const address = text.includes('://') ? text : `https://${text}`;
  const url = URL.canParse(address) ? new URL(address) : null;
  if (
    url &&
    (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.hostname)))
  ) {
    return url;
  }
  throw new InvalidArgumentError("It must be the https address of your community's server.");
}

export const relay = (): Command =>
  new Command('relay')
    .description("send this PC's list of games to a bestgame server")
    .argument('<url>', "the server's address", parseServer)
    .option('--name <name>', 'what the dashboard calls this PC', 'My PC')
    .action(async (server: URL, { name }: { name: string }) => {
      const { runRelay } = await import('../../host/relays/client.ts');
      await withChannel((channel) =>
        runRelay(channel, server, name.slice(0, 50), { info: print, warn: tell }, interruption()),
      );
    });
