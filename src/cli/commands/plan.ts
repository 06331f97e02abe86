import { Command } from 'commander';
import { vacancyOf } from '../../core/advice/explanations.ts';
import { Problem } from '../../core/base/problem.ts';
import { coverageInWords, loadCoverage } from '../../core/history/coverage.ts';
import { parseSchedule, SCHEDULE_EXAMPLE } from '../../core/planning/stream-schedule.ts';
import { planWeek } from '../../core/planning/week-plan.ts';
import { points } from '../../core/scoring/score.ts';
import { table } from '../table.ts';
import { print, printJson, tell } from '../terminal.ts';
import { withChannel } from '../with-channel.ts';
import { jsonOption, type JsonOption } from './json-option.ts';
import { VACANCIES } from './show-ranking.ts';
import { storedAdvice } from './stored-advice.ts';

export const plan = (): Command =>
  new Command('plan')
    .description("the best games for each of the week's streams")
    .argument('[hours...]', `like "${SCHEDULE_EXAMPLE}"; STREAM_SCHEDULE when left out`)
    .addOption(jsonOption())
    .action((hours: string[], { json }: JsonOption) =>
      withChannel(async (channel) => {
        const slots =
          hours.length > 0
            ? parseSchedule(hours.join(' '))
            : channel.settings.get().STREAM_SCHEDULE;
        if (!slots) {
          throw new Problem(
            hours.length > 0
              ? 'Those hours could not be understood.'
              : 'bestgame does not know when you stream.',
            `Run: bestgame plan "${SCHEDULE_EXAMPLE}", or put such hours into STREAM_SCHEDULE.`,
          );
        }
        const { store, clock } = channel;
        const advice = await storedAdvice(channel);
        const week = await planWeek(store.history, advice, slots, clock.now());
        if (vacancyOf(advice) === 'no-stars') tell(VACANCIES['no-stars']);
        else if (advice.starredIds) tell('Only starred games are planned.');
        if (json) return printJson(week);
        const rows = week.streams.flatMap(({ slot, games }) =>
          games.length === 0
            ? [[slot, '', '', 'nothing measured yet']]
            : games.map((game, index) => [
                index === 0 ? slot : '',
                points(game.outlook),
                game.confidence,
                game.name,
              ]),
        );
        print(table([week.timeZone, 'Outlook', 'Confidence', 'Game'], rows));
        tell(coverageInWords(await loadCoverage(store.history, advice, clock.now())));
      }),
    );
