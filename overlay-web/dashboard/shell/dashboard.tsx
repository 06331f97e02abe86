import { useEffect, useState } from 'preact/hooks';
import { useConnection, useBotState } from '../hooks/use-connection.ts';
import { useRoute } from '../hooks/use-route.ts';
import { Notice } from '../parts/notice.tsx';
import { ScanProgress } from '../parts/scan.tsx';
import { takeWayBack } from '../sign-in/way-back.ts';
import { Menu } from './menu.tsx';
import { firstPage, PAGES } from './pages.ts';

const Stopped = () => (
  <Notice tone="info">
    <strong>bestgame has stopped.</strong> You can close this page.
  </Notice>
);

const Unreachable = () => (
  <Notice tone="problem">
    <strong>bestgame is not reachable, so what you see may be out of date.</strong>{' '}
    {useConnection().hosted
      ? "If your internet connection works and this goes on, tell the server's operator."
      : 'If it has been stopped, start it again.'}{' '}
    This page reconnects by itself.
  </Notice>
);

export function Dashboard() {
  const { feed } = useConnection();
  const { page, detail } = useRoute();
  const reachable = useBotState((state) => state.reachable);
  const [hasQuit, setHasQuit] = useState(false);
  useEffect(() => {
    if (reachable) setHasQuit(false);
  }, [reachable]);
  const View = PAGES.find(({ id }) => id === page)?.View;
  useEffect(() => {
    if (!View) location.replace(takeWayBack() ?? firstPage(feed.get().status));
  }, [View, page]);

  return (
    <div class="dashboard">
      <Menu current={page} onQuit={() => setHasQuit(true)} />
      <main class="stack">
        {reachable ? (
          <ScanProgress />
        ) : (
          <div class="away">{hasQuit ? <Stopped /> : <Unreachable />}</div>
        )}
        {View && <View key={`${page}/${detail}`} detail={detail} />}
      </main>
    </div>
  );
}
