import type { LibraryView, LibraryGame } from '../../../src/core/views/library-view.ts';
import { useAnswer, type Answer } from '../hooks/use-answer.ts';
import { useConnection, useRevision } from '../hooks/use-connection.ts';

export const useLibrary = (): Answer<LibraryView> =>
  useAnswer<LibraryView>('/api/library', useRevision());

interface Marks {
  hidden?: boolean;
  skipped?: boolean;
  starred?: boolean;
  reviewed?: true;
}

export function useMark(): (
  games: readonly Pick<LibraryGame, 'key'>[],
  marks: Marks,
) => Promise<void> {
  const { api } = useConnection();
  return async (games, marks) => {
    if (games.length > 0) {
      await api.send('PATCH', '/api/library/games', {
        keys: games.map(({ key }) => key),
        ...marks,
      });
    }
  };
}
