import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Action } from './action.tsx';
import { copy } from './clipboard.ts';

const MASK = '•'.repeat(16);

interface CopyableProps {
  label: string;
  value: string;
  /** Kept off the screen until it is asked for, since the screen may be on stream. */
  masked?: boolean;
  /** Further buttons. */
  children?: ComponentChildren;
}

export function Copyable({ label, value, masked = false, children }: CopyableProps) {
  // The value and not a flag, so that a replaced secret starts masked again.
  const [revealed, setRevealed] = useState<string | null>(null);
  const shown = !masked || revealed === value;
  const verb = shown ? 'Hide' : 'Show';
  return (
    <div class="field" role="group" aria-label={label}>
      <span class="label">{label}</span>
      <div class="actions copyable">
        <code class={shown ? '' : 'muted'}>{shown ? value : MASK}</code>
        {masked && (
          <button type="button" class="button" onClick={() => setRevealed(shown ? null : value)}>
            {verb}
          </button>
        )}
        <Action key={value} run={() => copy(value).then(() => 'Copied')}>
          Copy
        </Action>
        {children}
      </div>
    </div>
  );
}
