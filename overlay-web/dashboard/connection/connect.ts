import type { StatusWithLinks } from '../../../src/core/status/status-view.ts';
import type { PauseView, SessionView } from '../../../src/core/views/session-view.ts';
import { savedAdminToken } from './admin-token.ts';
import { createApi, UNAUTHORIZED, type Api } from './api.ts';
import { asFailure, type Failure } from './failure.ts';
import { followState, type StateFeed } from './state-feed.ts';

export interface Connection {
  api: Api;
  feed: StateFeed;
  /** It runs on a server, for many streamers. */
  hosted: boolean;
}

export type ConnectOutcome =
  | { kind: 'admitted'; connection: Connection }
  | { kind: 'signed-out' }
  | { kind: 'paused'; pause: PauseView; api: Api }
  | { kind: 'needs-token'; wrongToken: boolean }
  | { kind: 'failed'; failure: Failure };

/** Not for ever, since a click on a link cancels a reload too. */
const RELOAD_GETS_MS = 10_000;

/**
 * Once the session or the token has ended, a fresh page asks for what is needed. Each reload cancels
 * the one before, so on a slow line the refusals that follow could keep it from ever arriving.
 */
function patientReload(): () => void {
  let begunAt = -Infinity;
  return () => {
    if (Date.now() - begunAt < RELOAD_GETS_MS) return;
    begunAt = Date.now();
    location.reload();
  };
}

/** Finds out whether this browser may use the bot, and connects if it may. */
export async function connect(): Promise<ConnectOutcome> {
  const adminToken = savedAdminToken();
  try {
    const { hosted, signedIn, csrfToken, paused } =
      await createApi().get<SessionView>('/api/session');
    if (hosted && !signedIn) return { kind: 'signed-out' };
    if (paused) return { kind: 'paused', pause: paused, api: createApi({ csrfToken }) };
    const status = await createApi({ adminToken }).get<StatusWithLinks>('/api/status');

    const api = createApi({ adminToken, csrfToken, onUnauthorized: patientReload() });
    // A socket does not say why it was refused; a request does.
    const askWhy = (): void => void api.get('/api/status').catch(() => undefined);
    return {
      kind: 'admitted',
      connection: { api, hosted, feed: followState(status, adminToken, askWhy) },
    };
  } catch (error) {
    const failure = asFailure(error);
    return failure.status === UNAUTHORIZED
      ? { kind: 'needs-token', wrongToken: adminToken !== null }
      : { kind: 'failed', failure };
  }
}
