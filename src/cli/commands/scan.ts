import { Command } from 'commander';
import { lookAtOwnStream, mayBeLive } from '../../app/pc/record-streams.ts';
import { scanWarnings } from '../../core/collector/scan-report.ts';
import { showProgress, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';
import { showRanking } from './show-ranking.ts';

export const scan = (): Command =>
  new Command('scan')
    .description('read the libraries, measure their categories and print the ranking')
    .addOption(jsonOption())
    .action((options: JsonOption) =>
      withChannel(async (channel) => {
        const { twitch, collector, clock } = channel;
        await twitch.checkAccess();
        collector.progress.onChange(showProgress(clock));
        const outcome = await collector.scan();
        if (outcome.kind === 'failed') throw outcome.error;
        for (const warning of [...outcome.report.sourceTroubles, ...scanWarnings(outcome.report)]) {
          tell(warning);
        }
        showRanking(outcome.after, clock.now(), options);
        if (await mayBeLive(channel)) await lookAtOwnStream(channel);
      }),
    );
