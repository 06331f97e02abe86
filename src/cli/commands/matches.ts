import { Command } from 'commander';
import { loadLibrary, type LibraryEntry } from '../../core/owned.ts';
import { withChannel } from '../channel.ts';
import { table } from '../table.ts';
import { print, printJson, tell } from '../terminal.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const matchView = ({ game, match, category }: LibraryEntry) => ({
  name: game.name,
  platform: game.platform,
  categoryId: category?.id ?? null,
  categoryName: category?.name ?? null,
  method: match?.categoryId ? match.method : null,
});

export const matches = (): Command =>
  new Command('matches')
    .description("list each title's Twitch category")
    .addOption(jsonOption())
    .action(({ json }: JsonOption) =>
      withChannel(async ({ store, id }) => {
        const views = (await loadLibrary(store, id)).map(matchView);
        if (views.length === 0) tell('No title has been looked up yet. Run "bestgame scan".');
        if (json) return printJson(views);
        const rows = views.map((view) => [
          view.platform,
          view.method ?? 'none',
          view.categoryName === null ? view.name : `${view.name} -> ${view.categoryName}`,
        ]);
        if (rows.length > 0) print(table(['Store', 'Method', 'Title -> category'], rows));
      }),
    );
