import { Command } from 'commander';
import { isoTime } from '../../core/clock.ts';
import {
  readLibrary,
  sourceTroubles,
  type LibraryReading,
} from '../../core/collector/read-library.ts';
import { noGames } from '../../core/collector/scan.ts';
import type { OwnedGame } from '../../core/library.ts';
import { count } from '../../core/words.ts';
import { fileSource } from '../../library/sources.ts';
import { withChannel } from '../channel.ts';
import { table } from '../table.ts';
import { print, printJson, tell } from '../terminal.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const gameView = ({
  platform,
  appId,
  name,
  playtimeMinutes,
  lastPlayed,
  installed,
}: OwnedGame) => ({
  platform,
  appId,
  name,
  playtimeMinutes,
  lastPlayed: lastPlayed === null ? null : isoTime(lastPlayed),
  installed,
});

function show({ games, sources }: LibraryReading, { json }: JsonOption): void {
  for (const trouble of sourceTroubles(sources)) tell(trouble);
  if (sources.some(({ failure }) => failure !== null)) process.exitCode = 1;
  if (json) return printJson(games.map(gameView));
  if (games.length === 0)
    return tell(sources.length > 0 ? 'No games were found.' : noGames([]).message);
  const rows = games.map((game) => [
    game.platform,
    game.playtimeMinutes === null ? '' : Math.round(game.playtimeMinutes / 60),
    game.installed ? 'yes' : '',
    game.name,
  ]);
  print(
    `${table(['Store', 'Hours', 'Installed', 'Game'], rows)}\n\n${count(games.length, 'game')}`,
  );
}

export const library = (): Command =>
  new Command('library')
    .description('list the games found')
    .argument('[paths...]', 'read only these files; needs no Twitch')
    .addOption(jsonOption())
    .action(async (paths: string[], options: JsonOption) => {
      if (paths.length > 0) return show(await readLibrary(paths.map(fileSource), []), options);
      return withChannel(async ({ findSources, own }) =>
        show(await readLibrary(await findSources(), await own.sources()), options),
      );
    });
