import type { Api } from '../connection/api.ts';
import { Action } from '../parts/action.tsx';

export const LeaveButton = ({ api }: { api: Api }) => (
  <Action
    look="danger"
    run={() => api.send('DELETE', '/api/channel').then(() => location.assign('/'))}
    confirm="Your library, settings and overlay URL are deleted for good."
  >
    Leave and delete my data
  </Action>
);
