import { expect, onTestFinished, test } from 'vitest';
import { mark } from '../../../src/core/library/curation.ts';
import { loadLibrary } from '../../../src/core/library/entries.ts';
import { refreshLibrary } from '../../../src/core/library/sources.ts';
import { ownedGame } from '../../../src/library/reading/owned-game.ts';
import { openSqliteStore } from '../../../src/store/sqlite.ts';
import { tempDir } from '../../support/temp-dir.ts';

test('a hidden game stays hidden when its file gives it a store and an id', async () => {
  const store = await openSqliteStore(tempDir());
  onTestFinished(() => store.close());
  async function libraryOf(...games) {
    const read = async () => ({ games: games.map(ownedGame), warnings: [] });
    await refreshLibrary(store, '1', [{ id: 'file:a', name: 'a', read }]);
    return loadLibrary(store, '1');
  }

  const before = await libraryOf(
    { platform: 'list', name: 'Pip' },
    { platform: 'list', name: 'Zed' },
  );
  await mark(store, '1', before.slice(0, 1), { hidden: true });
  const after = await libraryOf(
    { platform: 'steam', appId: '10', name: 'Pip' },
    { platform: 'steam', appId: '20', name: 'Zed' },
  );
  expect(after.map(({ hiddenBy }) => hiddenBy)).toEqual(['streamer', null]);
});
