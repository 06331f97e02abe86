import { useState } from 'preact/hooks';
import type { GameHistoryView } from '../../../../src/core/views/game-history-view.ts';
import { points } from '../../../shared/numbers.ts';
import { platformName } from '../../format.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useBotState } from '../../hooks/use-connection.ts';
import { Chips } from '../../parts/chips.tsx';
import type { Choices } from '../../parts/fields.tsx';
import { Cover, Figure } from '../../parts/figures.tsx';
import { Card, OutsideLink, Page } from '../../parts/page.tsx';
import { Empty, Loaded } from '../../parts/states.tsx';
import { useIsOn } from '../../settings/use-settings.tsx';
import { Audience } from '../ranking/row.tsx';
import { Why } from '../ranking/why.tsx';
import { HeatmapCard } from './heatmap.tsx';
import { History } from './history.tsx';

const SPANS: Choices<number> = [
  [1, '1 day'],
  [7, '7 days'],
  [30, '30 days'],
  [90, '90 days'],
];

function Standing({ game }: { game: GameHistoryView }) {
  const ranking = useBotState((state) => state.ranking);
  const ranked = ranking?.games.find(({ categoryId }) => categoryId === game.categoryId);
  const unranked = useIsOn('STARRED_ONLY')
    ? 'Only starred games that somebody streams are ranked.'
    : 'The last scan found no stream to compare with.';
  return (
    <div class="card standing">
      <div class="row">
        <Cover of={game} />
        <div class="about">
          <strong class="name">{ranked ? `Rank ${ranked.rank}` : 'Not ranked right now'}</strong>
          {ranking && ranked && (
            <Audience game={ranked} takenAt={ranking.takenAt} tiedForBest={ranking.tiedForBest} />
          )}
          <small>{ranked?.platforms.map(platformName).join(', ') ?? unranked}</small>
        </div>
        {ranked && (
          <div class="minor">
            <Figure value={points(ranked.score)} unit="now" />
          </div>
        )}
        {ranked && <Figure value={points(ranked.outlook)} unit="outlook" />}
      </div>
      {ranked && <Why game={ranked} />}
    </div>
  );
}

export function GamePage({ detail: categoryId }: { detail: string }) {
  const [days, setDays] = useState(7);
  const takenAt = useBotState(({ status }) => status.collector.takenAt);
  const answer = useAnswer<GameHistoryView>(`/api/games/${categoryId}?days=${days}`, takenAt);
  const twitchUrl = answer.value?.twitchUrl;

  return (
    <Page
      title={answer.value?.name ?? 'Game'}
      lead={twitchUrl && <OutsideLink href={twitchUrl}>See the category on Twitch</OutsideLink>}
      actions={<Chips label="History" choices={SPANS} value={days} onChange={setDays} />}
    >
      <Loaded answer={answer}>
        {(game) => (
          <>
            <Standing game={game} />
            {game.series.times.length === 0 ? (
              <Empty icon="waiting" title="No history for these days">
                Every scan adds to it, for as long as bestgame is running.
              </Empty>
            ) : (
              <>
                <HeatmapCard heatmap={game.heatmap} bestTimes={game.bestTimes} />
                <Card title="Over time" lead="A gap is a time when nothing was measured.">
                  <History series={game.series} />
                </Card>
              </>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
