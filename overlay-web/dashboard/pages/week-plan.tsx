import type { WeekPlan } from '../../../src/core/planning/week-plan.ts';
import { points } from '../../shared/numbers.ts';
import { useAnswer } from '../hooks/use-answer.ts';
import { useRevision } from '../hooks/use-connection.ts';
import { gameHref } from '../hooks/use-route.ts';
import { StarredOnlyNotice } from '../library/starred-only.tsx';
import { Coverage } from '../parts/coverage.tsx';
import { Cover, Figure } from '../parts/figures.tsx';
import { Card, Page } from '../parts/page.tsx';
import { Empty, Loaded } from '../parts/states.tsx';
import { SCHEDULE } from '../settings/groups.ts';
import { SettingsCard } from '../settings/settings-form.tsx';
import { useIsOn } from '../settings/use-settings.tsx';

function Stream({ stream, timeZone }: { stream: WeekPlan['streams'][number]; timeZone: string }) {
  const starredOnly = useIsOn('STARRED_ONLY');
  const day = new Date(stream.startsAt).toLocaleDateString(undefined, {
    dateStyle: 'long',
    timeZone,
  });
  return (
    <Card title={stream.slot} lead={`${day}, ${timeZone}`}>
      {stream.games.length === 0 ? (
        <p class="muted">
          {starredOnly
            ? 'No starred game has an outlook for these hours.'
            : 'Nothing is known about these hours yet.'}
        </p>
      ) : (
        <ol class="lines">
          {stream.games.map((game) => (
            <li key={game.categoryId} class="row">
              <Cover of={game} />
              <div class="about">
                <a href={gameHref(game.categoryId)} class="name">
                  {game.name}
                </a>
                <small>{game.confidence} confidence</small>
              </div>
              <Figure value={points(game.outlook)} unit="outlook" />
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}

export function WeekPlanPage() {
  const plan = useAnswer<WeekPlan>('/api/plan', useRevision());
  return (
    <Page
      title="Week plan"
      lead="The best games for each of your streams, judged by the same hours in the past. Confidence grows with history."
    >
      <Coverage />
      <StarredOnlyNotice />
      <Loaded answer={plan}>
        {({ streams, timeZone }) =>
          streams.length === 0 ? (
            <Empty icon="calendar" title="When do you stream?">
              Enter your days and hours below to get a plan.
            </Empty>
          ) : (
            <div class="tiles">
              {streams.map((stream) => (
                <Stream key={stream.slot} {...{ stream, timeZone }} />
              ))}
            </div>
          )
        }
      </Loaded>
      <SettingsCard group={SCHEDULE} />
    </Page>
  );
}
