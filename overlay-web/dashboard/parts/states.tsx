import type { ComponentChildren } from 'preact';
import type { Answer } from '../hooks/use-answer.ts';
import { Action } from './action.tsx';
import { Icon, type IconName } from './icon.tsx';
import { FailureNotice } from './notice.tsx';

export const Loading = () => (
  <div class="loading" role="status">
    <span class="unseen">Loading</span>
  </div>
);

export const Empty = (props: { icon: IconName; title: string; children?: ComponentChildren }) => (
  <div class="empty">
    <Icon name={props.icon} />
    <strong>{props.title}</strong>
    {props.children && <p class="muted">{props.children}</p>}
  </div>
);

interface LoadedProps<Value> {
  answer: Answer<Value>;
  children: (value: Value) => ComponentChildren;
}

/** Shows an answer once it is there, and a failure to get it or to bring it up to date. */
export function Loaded<Value>({ answer, children }: LoadedProps<Value>) {
  const { value, failure, reload } = answer;
  return (
    <>
      {failure && (
        <div class="actions">
          <FailureNotice failure={failure} />
          <Action run={reload}>Try again</Action>
        </div>
      )}
      {value === undefined ? !failure && <Loading /> : children(value)}
    </>
  );
}
