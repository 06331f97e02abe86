import { useMemo, useState } from 'preact/hooks';
import type { MyGamesView } from '../../../../src/core/views/my-games-view.ts';
import type { RankingView } from '../../../../src/core/views/ranking-view.ts';
import { ageOf } from '../../../shared/age.ts';
import { count, dateAndTime } from '../../format.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useBotState, useRevision } from '../../hooks/use-connection.ts';
import { useNow } from '../../hooks/use-now.ts';
import { StarredOnlyToggle } from '../../library/starred-only.tsx';
import { Coverage } from '../../parts/coverage.tsx';
import { Select, TextField } from '../../parts/fields.tsx';
import { Tag } from '../../parts/figures.tsx';
import { FailureNotice } from '../../parts/notice.tsx';
import { Page } from '../../parts/page.tsx';
import { Paged } from '../../parts/paged.tsx';
import { RescanButton } from '../../parts/scan.tsx';
import { Empty, Loading } from '../../parts/states.tsx';
import { StoreFilter } from '../../parts/store-filter.tsx';
import { useVerdicts } from '../../verdict/use-verdicts.ts';
import { Matching, NearTie, Playing, Trouble, Unreviewed } from './notices.tsx';
import { NoGames } from './no-games.tsx';
import { Row } from './row.tsx';
import {
  EVERYTHING,
  FILTER_CHOICES,
  ORDER_CHOICES,
  PLAYED_CHOICES,
  select,
  type Selection,
} from './sorting.ts';

const AGE_STEP_MS = 15_000;

function Basis({ ranking }: { ranking: RankingView }) {
  const { order, outlookHours, language, takenAt, staleAt } = ranking;
  const now = useNow(AGE_STEP_MS);
  const when = order === 'now' ? 'right now' : `over the next ${count(outlookHours, 'hour')}`;
  return (
    <>
      How easily you are found {when}, from 0 to 100
      {language !== null && `, among streams in ${language.toUpperCase()}`}.{' '}
      {takenAt !== null && `Scanned ${dateAndTime(takenAt)}. `}
      {takenAt !== null && staleAt !== null && now >= Date.parse(staleAt) && (
        <Tag tone="caution">{ageOf(takenAt, now).text}</Tag>
      )}
    </>
  );
}

interface Props {
  ranking: RankingView;
  myGames: MyGamesView | undefined;
}

function Games({ ranking: { games, order, takenAt, tiedForBest }, myGames }: Props) {
  const verdicts = useVerdicts();
  const [selection, setSelection] = useState(EVERYTHING);
  const found = useMemo(
    () => select(games, myGames?.games ?? [], selection),
    [games, myGames, selection],
  );
  const bound = <Key extends keyof Selection>(key: Key) => ({
    value: selection[key],
    onChange: (value: Selection[Key]) => setSelection((now) => ({ ...now, [key]: value })),
  });
  const byScore = selection.order === 'score' || (order === 'now' && selection.order !== 'outlook');

  return (
    <>
      {tiedForBest > 0 && <NearTie games={tiedForBest} />}
      <div class="filters">
        <TextField label="Search" type="search" {...bound('query')} />
        <Select label="Sort by" choices={ORDER_CHOICES} {...bound('order')} />
        <Select label="Show" choices={FILTER_CHOICES} {...bound('filter')} />
        <Select label="Played" choices={PLAYED_CHOICES} {...bound('played')} />
        <StoreFilter platforms={games.flatMap((game) => game.platforms)} {...bound('platform')} />
      </div>
      {found.length === 0 ? (
        <Empty icon="ranking" title="No ranked game fits">
          A game that nobody streams right now has no rank. It may be among the{' '}
          <a href="#/opportunities">opportunities</a>.
        </Empty>
      ) : (
        <Paged key={JSON.stringify(selection)} items={found} label="ranked games" look="rows">
          {({ game, mine }) => (
            <Row
              key={game.categoryId}
              {...{ game, mine, verdicts, takenAt, tiedForBest }}
              leading={byScore ? 'score' : 'outlook'}
            />
          )}
        </Paged>
      )}
    </>
  );
}

function Content({ ranking, myGames }: Props) {
  const { vacancy, language } = ranking;
  return vacancy ? <NoGames {...{ vacancy, language }} /> : <Games {...{ ranking, myGames }} />;
}

export function RankingPage() {
  const ranking = useBotState((state) => state.ranking);
  const { value: myGames, failure } = useAnswer<MyGamesView>('/api/ranking/mine', useRevision());
  return (
    <Page title="Ranking" lead={ranking && <Basis ranking={ranking} />} actions={<RescanButton />}>
      {ranking?.takenAt && <Coverage />}
      <StarredOnlyToggle />
      <Trouble />
      <FailureNotice failure={failure} />
      {myGames && <Unreviewed {...myGames} />}
      {ranking?.matching && ranking.vacancy === null && <Matching />}
      {ranking?.current && <Playing current={ranking.current} />}
      {ranking ? <Content {...{ ranking, myGames }} /> : <Loading />}
    </Page>
  );
}
