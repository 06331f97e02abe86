import { Command, Option } from 'commander';
import { resolve } from 'node:path';
import { loadOverlayToken, overlayUrls, rotateOverlayToken } from '../../overlay/token.ts';
import { withChannel } from '../channel.ts';
import { originOf } from '../http-server.ts';
import { launcherPath, overlayInstructions, writeLauncher } from '../overlay-address.ts';
import { print } from '../terminal.ts';

interface Options {
  file?: string;
  rotate?: true;
  layout?: string;
  count?: string;
  theme?: string;
  accent?: string;
}

export const overlay = (): Command =>
  new Command('overlay')
    .description('show what to add to OBS')
    .option('--rotate', 'make a new URL; the old one stops working')
    .option('--file <path>', 'write a local file for OBS that has the options below')
    .addOption(new Option('--layout <layout>').choices(['list', 'card', 'ticker']))
    .option('--count <games>', 'from 1 to 20')
    .option('--theme <theme>')
    .option('--accent <colour>', 'in hex, such as ff8800')
    .action(({ file, rotate, ...looks }: Options) =>
      withChannel(async ({ own, settings }) => {
        const token = await (rotate ? rotateOverlayToken : loadOverlayToken)(own.secrets);
        const urls = overlayUrls(originOf(settings.HOST, settings.PORT), token);
        const options = new URLSearchParams(looks);
        const path = file === undefined ? launcherPath(settings) : resolve(file);
        await writeLauncher(path, urls, file === undefined ? undefined : options);
        const query = options.size > 0 ? `?${options.toString()}` : '';
        print(overlayInstructions(urls.overlayUrl + query, path));
      }),
    );
