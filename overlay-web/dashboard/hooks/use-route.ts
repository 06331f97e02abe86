import { useLayoutEffect, useState } from 'preact/hooks';

/** `#/game/42` is the page `game` with the detail `42`. */
export interface Route {
  page: string;
  detail: string;
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  const [, page = '', detail = ''] = hash.split('/');
  return { page, detail };
}

export const gameHref = (categoryId: string): string => `#/game/${encodeURIComponent(categoryId)}`;
