import { loadLibrary } from '../../core/library/entries.ts';
import { myGamesSchema, myGamesView } from '../../core/views/my-games-view.ts';
import type { Routes } from '../context.ts';

export const myGameRoutes: Routes = (api, { channelOf }) => {
  api.get(
    '/api/ranking/mine',
    {
      schema: {
        summary: 'For each ranked game: its star, your playtime, and the link that starts it',
        response: { 200: myGamesSchema },
      },
    },
    async (request) => {
      const { store, id, collector } = channelOf(request);
      const library = await loadLibrary(store, id);
      return myGamesView(
        library,
        collector.advice.get().ranking.map(({ category }) => category.id),
      );
    },
  );
};
