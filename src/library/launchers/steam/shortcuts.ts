// What the streamer has added to Steam with "Add a Non-Steam Game".
import { join } from 'node:path';
import type { OwnedGame } from '../../../core/library/owned-game.ts';
import type { SourceReading } from '../../../core/library/sources.ts';
import { naming } from '../../formats/format-error.ts';
import { readBytes } from '../../machine/disk.ts';
import { hiddenBecause, ownedGame } from '../../reading/owned-game.ts';
import type { Salvage } from '../../reading/salvage.ts';
import { isProgram, startsApplication, withoutExtension } from '../programs.ts';
import { BinaryVdf, damaged } from './binary-vdf.ts';
import { steamTime } from './steam-time.ts';
import { blocksIn, countAt, textAt } from './vdf.ts';

export const isShortcuts = (head: Buffer): boolean =>
  head.toString('latin1').toLowerCase().startsWith('\0shortcuts\0');

/** `hidden` has the ids in the account's Hidden collection, which newer clients use instead. */
export const readShortcuts = (path: string, hidden: string[] = []): Promise<SourceReading> =>
  naming(path, async () => {
    const shortcuts = new BinaryVdf(await readBytes(path)).find('shortcuts');
    if (!shortcuts) throw damaged();
    const games = blocksIn(shortcuts).flatMap(([, shortcut]) => {
      const name = withoutExtension(textAt(shortcut, 'AppName')?.trim() ?? '');
      const command = `${textAt(shortcut, 'Exe') ?? ''} ${textAt(shortcut, 'LaunchOptions') ?? ''}`;
      if (name === '' || isProgram(name) || startsApplication(command)) return [];
      // The file has the id with a sign, and the collection without.
      const appId = String(Number(textAt(shortcut, 'appid')) >>> 0);
      return ownedGame({
        platform: 'shortcut',
        name,
        lastPlayed: steamTime(countAt(shortcut, 'LastPlayTime')),
        installed: true,
        startsBy: { launcher: 'shortcut', id: appId },
        startsHidden: hiddenBecause({
          hidden: countAt(shortcut, 'IsHidden') === 1 || hidden.includes(appId),
        }),
      });
    });
    return { games, warnings: [] };
  });

/** `account` is a folder in Steam's `userdata`. */
export const shortcutsOf = (
  account: string,
  hidden: string[],
  salvage: Salvage,
): Promise<OwnedGame[]> =>
  salvage.games([join(account, 'config', 'shortcuts.vdf')], (path) => readShortcuts(path, hidden));
