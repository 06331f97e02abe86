import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useAction, type Work } from '../hooks/use-action.ts';
import { Outcome } from './notice.tsx';

interface ActionProps {
  run: Work;
  look?: 'primary' | 'danger' | 'quiet';
  /** For screen readers, where many buttons have the same text. */
  label?: string;
  /** What cannot be undone, which the streamer is then asked to confirm. */
  confirm?: string;
  children: ComponentChildren;
}

function Confirmation(props: { warning: string; onAnswer: (yes: boolean) => void }) {
  const safeAnswer = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => safeAnswer.current?.focus(), []);
  return (
    <div class="notice warning confirmation" role="alertdialog" aria-label={props.warning}>
      <p>{props.warning}</p>
      <button type="button" class="button danger" onClick={() => props.onAnswer(true)}>
        Yes, do it
      </button>
      <button type="button" class="button" ref={safeAnswer} onClick={() => props.onAnswer(false)}>
        No
      </button>
    </div>
  );
}

/** A button that asks something of the bot, and shows beside itself how that went. */
export function Action({ run, look, label, confirm, children }: ActionProps) {
  const action = useAction();
  const [asking, setAsking] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function onAnswer(yes: boolean): void {
    setAsking(false);
    button.current?.focus();
    if (yes) action.run(run);
  }

  // Not `disabled`, which would take the keyboard's focus away.
  return (
    <>
      <button
        type="button"
        ref={button}
        class={`button ${look ?? ''}`}
        aria-label={label}
        aria-disabled={action.busy}
        onClick={() => (confirm ? setAsking(true) : action.run(run))}
      >
        {children}
      </button>
      {asking && confirm && <Confirmation warning={confirm} onAnswer={onAnswer} />}
      <Outcome of={action} />
    </>
  );
}
