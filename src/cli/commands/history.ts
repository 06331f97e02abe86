import { Command } from 'commander';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { BYTE_ORDER_MARK } from '../../core/base/csv.ts';
import { count, wholeNumber } from '../../core/base/english.ts';
import { codeOf, messageOf, Problem } from '../../core/base/problem.ts';
import { historyCsv } from '../../history-files/export.ts';
import { importHistory } from '../../history-files/import.ts';
import { print, printJson, progressLine, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';

const importCommand = (): Command =>
  new Command('import')
    .description('add history from a CSV file or a Best Game database')
    .argument('<file>')
    .addOption(jsonOption())
    .action((file: string, { json }: JsonOption) =>
      withChannel(async ({ store, clock, collectorSettings }) => {
        const { retention } = collectorSettings();
        const now = clock.now();
        const keptFrom = retention === null ? 0 : now - retention;
        const show = progressLine(clock);
        const result = await importHistory(store, file, now, keptFrom, show).finally(() =>
          show(null),
        );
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
      withChannel(async ({ store }) => {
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
