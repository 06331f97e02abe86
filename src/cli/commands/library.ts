import { Command } from 'commander';
import { systemClock } from '../../app/system-clock.ts';
import { count } from '../../core/base/english.ts';
import { entryOf, loadLibrary, type LibraryEntry } from '../../core/library/entries.ts';
import {
  noGames,
  readLibrary,
  sourceTroubles,
  type SourceOutcome,
} from '../../core/library/sources.ts';
import { ownedGameView } from '../../core/views/library-view.ts';
import { fileSource, thisMachine } from '../../library/sources.ts';
import { table } from '../table.ts';
import { print, printJson, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

function show(entries: LibraryEntry[], sources: SourceOutcome[], { json }: JsonOption): void {
  for (const trouble of sourceTroubles(sources)) tell(trouble);
  if (sources.some(({ failure }) => failure !== null)) process.exitCode = 1;
  const games = entries.map((entry) => ownedGameView(entry, Date.now()));
  if (json) return printJson(games);
  if (games.length === 0) {
    return tell(sources.length > 0 ? 'No games were found.' : noGames([]).message);
  }
  const rows = games.map((game) => [
    game.platform,
    game.playtimeMinutes === null ? '' : Math.round(game.playtimeMinutes / 60),
    game.installed ? 'yes' : '',
    game.hiddenBy ?? '',
    game.name + (game.starred ? ' (starred)' : ''),
  ]);
  const header = ['Store', 'Hours', 'Installed', 'Hidden', 'Game'];
  print(`${table(header, rows)}\n\n${count(games.length, 'game')}`);
}

export const library = (): Command =>
  new Command('library')
    .description('list the games found')
    .argument('[paths...]', 'read only these files, folders or drives; needs no Twitch')
    .addOption(jsonOption())
    .action(async (paths: string[], options: JsonOption) => {
      if (paths.length > 0) {
        const { games, sources } = await readLibrary(
          paths.map((path) => fileSource(path, thisMachine(systemClock))),
          [],
        );
        const entries = games.map((game) =>
          entryOf({ game, match: null, category: null, marks: {} }),
        );
        return show(entries, sources, options);
      }
      return withChannel(async ({ id, store, own, findSources }) => {
        const { games, sources } = await readLibrary(await findSources(), await own.sources());
        show(await loadLibrary(store, id, games), sources, options);
      });
    });
