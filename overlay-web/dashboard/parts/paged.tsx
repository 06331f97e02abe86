import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { whole } from '../../shared/numbers.ts';

interface PagedProps<Item> {
  items: readonly Item[];
  /** What the list is of. */
  label: string;
  perPage?: number;
  look?: 'rows' | 'lines';
  /** Gives an `li` with a key. */
  children: (item: Item) => ComponentChildren;
}

/** A list that draws one page at a time, so that its length costs nothing. */
export function Paged<Item>(props: PagedProps<Item>) {
  const { items, label, perPage = 25, look = 'lines', children } = props;
  const [wanted, setWanted] = useState(0);
  const list = useRef<HTMLUListElement>(null);
  const last = Math.max(Math.ceil(items.length / perPage) - 1, 0);
  const page = Math.min(wanted, last);
  const from = page * perPage;
  const shown = items.slice(from, from + perPage);

  const turn = (text: string, to: number) => (
    <button
      type="button"
      class="button"
      disabled={to < 0 || to > last}
      onClick={() => {
        setWanted(to);
        list.current?.focus({ preventScroll: true });
        list.current?.scrollIntoView();
      }}
    >
      {text}
    </button>
  );

  return (
    <>
      <ul class={look} aria-label={label} ref={list} tabIndex={-1}>
        {shown.map(children)}
      </ul>
      {last > 0 && (
        <nav class="pager" aria-label={`Pages of ${label}`}>
          {turn('Previous', page - 1)}
          <span class="muted" role="status">
            {whole(from + 1)}–{whole(from + shown.length)} of {whole(items.length)}
          </span>
          {turn('Next', page + 1)}
        </nav>
      )}
    </>
  );
}
