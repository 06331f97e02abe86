import { Command } from 'commander';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { BYTE_ORDER_MARK } from '../../core/base/csv.ts';
import { systemClock as clock } from '../../app/system-clock.ts';
import { count, wholeNumber } from '../../core/base/english.ts';
import { codeOf, messageOf, Problem } from '../../core/base/problem.ts';
import type { FigureStore } from '../../core/history/figure-store.ts';
import { historyCsv } from '../../history-files/export.ts';
import { importHistory } from '../../history-files/import.ts';
import { collectorSettings } from '../../settings/conversions.ts';
import { parseSettings, type Settings } from '../../settings/definitions.ts';
import { isForServer } from '../../settings/server-settings.ts';
import { loadVariables } from '../load-variables.ts';
import { print, printJson, progressLine, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { withServer } from '../with-server.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

interface HistoryPlace {
  store: FigureStore;
  settings: Settings;
  onChanged: () => void;
}

/** A server's history where the settings are a server's, and else this PC's. */
async function withHistory(work: (place: HistoryPlace) => Promise<void> | void): Promise<void> {
  const variables = await loadVariables();
  const settings = parseSettings(variables);
  if (isForServer(settings)) {
    return withServer(
      ({ store, historyChanged }) => work({ store, settings, onChanged: historyChanged }),
      variables,
    );
  }
  // A bot that runs on this PC sees by itself that the file has changed.
  return withChannel(
    ({ store, settings }) => work({ store, settings: settings.get(), onChanged: () => undefined }),
    variables,
  );
}

const importCommand = (): Command =>
  new Command('import')
    .description('add history from a CSV file or a Best Game database')
    .argument('<file>')
    .addOption(jsonOption())
    .action((file: string, { json }: JsonOption) =>
      withHistory(async ({ store, settings, onChanged }) => {
        const { retention } = collectorSettings(settings, false);
        const now = clock.now();
        const keptFrom = retention === null ? 0 : now - retention;
        const show = progressLine(clock);
        const result = await importHistory(store, file, now, keptFrom, show).finally(() => {
          show(null);
          onChanged();
        });
        if (result.expired > 0) {
          tell(
            `${count(result.expired, 'row is', 'rows are')} older than HISTORY_RETENTION_DAYS allows, and the next scan ` +
              'will delete them.\nTo keep them, raise that setting first, or set it to 0.',
          );
        }
        if (json) return printJson(result);
        print(
          `Imported ${count(result.added, 'row')}; ${wholeNumber(result.rows - result.added)} were there already.`,
        );
      }),
    );

const exportCommand = (): Command =>
  new Command('export')
    .description('write all history as CSV')
    .argument('[file]', 'standard output when left out')
    .action((file: string | undefined) =>
      withHistory(async ({ store }) => {
        const output = file === undefined ? process.stdout : createWriteStream(file);
        if (file !== undefined) output.write(BYTE_ORDER_MARK);
        await pipeline(historyCsv(store), output, { end: file !== undefined }).catch(
          (error: unknown) => {
            if (codeOf(error) === 'EPIPE') return;
            throw new Problem(
              `The history could not be written: ${messageOf(error)}.`,
              'Choose another place.',
            );
          },
        );
      }),
    );

export const history = (): Command =>
  new Command('history')
    .description('import or export history')
    .addCommand(importCommand())
    .addCommand(exportCommand());
