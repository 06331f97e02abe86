import { useMemo } from 'preact/hooks';
import type { StreamDetailsView } from '../../../../src/core/views/stream-details-view.ts';
import { dateAndTime } from '../../format.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useConnection } from '../../hooks/use-connection.ts';
import { useNow } from '../../hooks/use-now.ts';
import { Action } from '../../parts/action.tsx';
import { Charts } from '../../parts/chart.tsx';
import { Card, Page } from '../../parts/page.tsx';
import { Paged } from '../../parts/paged.tsx';
import { saveFile } from '../../parts/save-file.ts';
import { Empty, Loaded } from '../../parts/states.tsx';
import { ByGame } from './by-game.tsx';
import { GamesPlayed } from './games-played.tsx';
import { gameName, type Stream } from './words.ts';

/** No socket carries these figures, so the page asks again. */
const ASK_EVERY = 30_000;

function LastStream(props: { stream: Stream; chart: NonNullable<StreamDetailsView['chart']> }) {
  const { stream, chart } = props;
  const { startedAt, endedAt, games } = stream;
  const lines = useMemo(() => {
    const marks = games.map((game, index) => ({
      at: chart.gameStarts[index] ?? 0,
      label: gameName(game),
    }));
    return [{ label: 'Viewers', times: chart.times, values: chart.viewers, marks }];
  }, [chart, games]);
  return (
    <Card
      title={endedAt === null ? 'Live now' : 'Last stream'}
      lead={`${endedAt === null ? 'Since ' : ''}${dateAndTime(startedAt)}`}
    >
      {chart.times.length > 1 && <Charts lines={lines} />}
      <GamesPlayed games={games} />
    </Card>
  );
}

const PastStreams = ({ streams }: { streams: readonly Stream[] }) => (
  <Card title="Past streams">
    <Paged items={streams} label="past streams" perPage={10}>
      {({ startedAt, games }) => (
        <li key={startedAt} class="past-stream">
          <time class="muted" dateTime={startedAt}>
            {dateAndTime(startedAt)}
          </time>
          <GamesPlayed games={games} />
        </li>
      )}
    </Paged>
    <small>Streams are kept for as long as history is: 90 days, unless that was changed.</small>
  </Card>
);

function Streams({ view: { streams, chart, byGame } }: { view: StreamDetailsView }) {
  const [last, ...earlier] = streams;
  if (!last || !chart) {
    return (
      <Empty icon="waiting" title="No stream yet">
        Go live while bestgame is running and you are signed in. Your stream appears here within a
        few minutes.
      </Empty>
    );
  }
  return (
    <>
      <LastStream stream={last} chart={chart} />
      <ByGame games={byGame} />
      {earlier.length > 0 && <PastStreams streams={earlier} />}
    </>
  );
}

export function StreamsPage() {
  const { api } = useConnection();
  const answer = useAnswer<StreamDetailsView>('/api/streams/details', useNow(ASK_EVERY));
  const download = async () => saveFile('bestgame-streams.csv', await api.file('/api/streams.csv'));
  return (
    <Page
      title="My streams"
      lead="How each game went for you. None of this reaches chat or an overlay."
      actions={answer.value?.chart && <Action run={download}>Download CSV</Action>}
    >
      <Loaded answer={answer}>{(view) => <Streams view={view} />}</Loaded>
    </Page>
  );
}
