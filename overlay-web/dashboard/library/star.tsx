import { useEffect, useState } from 'preact/hooks';
import { asFailure, type Failure } from '../connection/failure.ts';
import { Icon } from '../parts/icon.tsx';
import { useMark } from './use-library.ts';

interface Props {
  name: string;
  /** Of the game's copies. */
  keys: readonly string[];
  starred: boolean;
  onFailure: (failure: Failure | null) => void;
}

export function Star({ name, keys, starred, onFailure }: Props) {
  const mark = useMark();
  // The star follows the click at once, and the bot's answer after that.
  const [lit, setLit] = useState(starred);
  useEffect(() => setLit(starred), [starred]);

  function flip(): void {
    setLit(!lit);
    onFailure(null);
    mark(
      keys.map((key) => ({ key })),
      { starred: !lit },
    ).catch((error: unknown) => {
      setLit(lit);
      onFailure(asFailure(error));
    });
  }

  return (
    <button
      type="button"
      class="button quiet star"
      aria-label={`Star ${name}`}
      title={lit ? 'Take the star away' : 'Star it, if you want to play it'}
      aria-pressed={lit}
      onClick={flip}
    >
      <Icon name="star" />
    </button>
  );
}
