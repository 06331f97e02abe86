import type { ComponentType } from 'preact';
import type { StatusView } from '../../../src/core/status/status-view.ts';
import { ChatPage } from '../pages/chat/page.tsx';
import { ConnectionsPage } from '../pages/connections.tsx';
import { GamePage } from '../pages/game/page.tsx';
import { LibraryPage } from '../pages/library.tsx';
import { OpportunitiesPage } from '../pages/opportunities.tsx';
import { OverlayPage } from '../pages/overlay.tsx';
import { RankingPage } from '../pages/ranking/page.tsx';
import { SettingsPage } from '../pages/settings.tsx';
import { SetupPage } from '../pages/setup/page.tsx';
import { StatusPage } from '../pages/status/page.tsx';
import { StreamsPage } from '../pages/streams/page.tsx';
import { VotePage } from '../pages/vote/page.tsx';
import { WeekPlanPage } from '../pages/week-plan.tsx';
import type { IconName } from '../parts/icon.tsx';

interface PageEntry {
  id: string;
  View: ComponentType<{ detail: string }>;
  /** Without it, the page is reached only through links. */
  menu?: [group: string, title: string, icon: IconName];
}

export const PAGES: readonly PageEntry[] = [
  { id: 'ranking', View: RankingPage, menu: ['Choose', 'Ranking', 'ranking'] },
  { id: 'game', View: GamePage },
  { id: 'opportunities', View: OpportunitiesPage, menu: ['Choose', 'Opportunities', 'spark'] },
  { id: 'plan', View: WeekPlanPage, menu: ['Choose', 'Week plan', 'calendar'] },
  { id: 'streams', View: StreamsPage, menu: ['Choose', 'My streams', 'trend'] },
  { id: 'library', View: LibraryPage, menu: ['Choose', 'Library', 'library'] },
  { id: 'overlay', View: OverlayPage, menu: ['On stream', 'Overlay', 'screen'] },
  { id: 'vote', View: VotePage, menu: ['On stream', 'Vote and pulse', 'pulse'] },
  { id: 'chat', View: ChatPage, menu: ['On stream', 'Chat', 'chat'] },
  { id: 'connections', View: ConnectionsPage, menu: ['On stream', 'Connections', 'plug'] },
  { id: 'settings', View: SettingsPage, menu: ['The bot', 'Settings', 'sliders'] },
  { id: 'status', View: StatusPage, menu: ['The bot', 'Status', 'gauge'] },
  { id: 'setup', View: SetupPage, menu: ['The bot', 'Set-up', 'flag'] },
];

/** Where an address without a page leads. */
export function firstPage({ app, signIn, library, collector }: StatusView): string {
  if (!app.hasClientId) return '#/setup/app';
  if (!signIn.streamer) return '#/setup/sign-in';
  if (signIn.attempt) return '#/status';
  const isNew = collector.takenAt === null && library.sources.length === 0;
  return isNew ? '#/setup/games' : '#/ranking';
}
