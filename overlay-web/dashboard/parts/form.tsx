import type { ComponentChildren } from 'preact';
import { useAction, type Work } from '../hooks/use-action.ts';
import { Outcome } from './notice.tsx';

interface FormProps {
  submit: Work;
  /** The text of its button. Null when there is nothing to submit. */
  button: string | null;
  moreButtons?: ComponentChildren;
  children: ComponentChildren;
}

export function Form({ submit, button, moreButtons, children }: FormProps) {
  const action = useAction();
  return (
    <form
      class="stack"
      onInput={action.clear}
      onSubmit={(event) => {
        event.preventDefault();
        action.run(submit);
      }}
    >
      <div class="fields">{children}</div>
      {button !== null && (
        <div class="actions">
          <button class="button primary" aria-disabled={action.busy}>
            {button}
          </button>
          {moreButtons}
          <Outcome of={action} />
        </div>
      )}
    </form>
  );
}
