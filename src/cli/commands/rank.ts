import { Command } from 'commander';
import { withChannel } from '../channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';
import { showRanking } from './show-ranking.ts';

export const rank = (): Command =>
  new Command('rank')
    .description('print the ranking from stored figures')
    .addOption(jsonOption())
    .action((options: JsonOption) =>
      withChannel(({ collector, clock }) =>
        showRanking(collector.advice.get(), clock.now(), options),
      ),
    );
