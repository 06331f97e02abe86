import type { Check } from '../../../../src/core/status/status-view.ts';
import { useConnection, useBotState } from '../../hooks/use-connection.ts';
import { Icon } from '../../parts/icon.tsx';
import { Card, Page } from '../../parts/page.tsx';
import { Account } from '../../sign-in/account.tsx';
import { LeaveButton } from '../../sign-in/leave-button.tsx';
import { AuditCard } from './audit-card.tsx';

const MENDED_AT: Partial<Record<Check['id'], [href: string, text: string]>> = {
  app: ['#/setup/app', 'Set it up'],
  library: ['#/library', 'Open the library'],
  overlay: ['#/overlay', 'Add one'],
};

function Finding({ check: { id, title, state, summary, remedy } }: { check: Check }) {
  const place = state === 'ok' ? undefined : MENDED_AT[id];
  return (
    <li>
      <Icon name={state} />
      <div class="grow">
        <strong>{title}</strong> <span class="unseen">{state}</span>
        <small>{summary}</small>
        {remedy && <p>{remedy}</p>}
      </div>
      {place && <a href={place[0]}>{place[1]}</a>}
    </li>
  );
}

function Leave() {
  const { api } = useConnection();
  return (
    <Card title="Leave" lead="The bot leaves your chat, and all of your channel's data is deleted.">
      <div class="actions">
        <LeaveButton api={api} />
      </div>
    </Card>
  );
}

export function StatusPage() {
  const { hosted } = useConnection();
  const checks = useBotState(({ status }) => status.checks);
  return (
    <Page title="Status" lead="How bestgame is doing, and what to do when something is wrong.">
      <Card title="Checks">
        <ul class="lines">
          {checks.map((check) => (
            <Finding key={check.id} check={check} />
          ))}
        </ul>
      </Card>
      <div class="columns">
        <Card title="Your account" lead="The channel that you stream on.">
          <Account role="streamer" />
        </Card>
        {hosted ? (
          <Leave />
        ) : (
          <Card
            title="Separate bot account"
            lead="Optional. Without one, the bot answers under your name."
          >
            <Account role="bot" />
          </Card>
        )}
      </div>
      <AuditCard />
    </Page>
  );
}
