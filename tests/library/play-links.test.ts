import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeGames } from '../../src/core/library/owned-game.ts';
import { playLinkOf } from '../../src/core/library/play-links.ts';
import { ownedGame } from '../../src/library/reading/owned-game.ts';
import { readContent } from './support/files.ts';
import { epicManifest, heroicApp } from './support/launcher-files.ts';
import { shortcuts, sqlite } from './support/more-launcher-files.ts';

const urlOf = (known) => playLinkOf(ownedGame({ name: 'Pip', ...known }))?.url;
const AMAZON = 'amzn1.adg.product.0a1b2c3d-0000-4000-8000-0123456789ab';

test.each([
  ['steam', '620', 'steam://rungameid/620'],
  ['epic', 'Wren', 'com.epicgames.launcher://apps/Wren?action=launch&silent=true'],
  ['gog', '1207658924', 'goggalaxy://openGameView/1207658924'],
  ['uplay', '635', 'uplay://launch/635/0'],
  ['origin', 'OFB-EAST:55', 'origin2://game/launch?offerIds=OFB-EAST%3A55'],
  ['amazon', AMAZON, `amazon-games://play/${AMAZON}`],
  // These have no address, or none that takes this id.
  ...['battlenet', 'xboxone', 'riot', 'itch', 'lutris', 'shortcut', 'list', 'constructor'].map(
    (platform) => [platform, '620', undefined],
  ),
])("%s's game %s has the link %s", (platform, appId, url) => {
  expect(urlOf({ platform, appId })).toBe(url);
});

test.each([
  [
    "Steam's shortcuts",
    shortcuts({ AppName: 'Pip', appid: 3_000_000_000 }, { AppName: 'No id' }),
    ['steam://rungameid/12884901888033554432', undefined],
  ],
  [
    'Epic',
    epicManifest('Pip', { CatalogNamespace: 'studio' }),
    ['com.epicgames.launcher://apps/studio%3Aid-Pip%3Aapp-Pip?action=launch&silent=true'],
  ],
  ['Heroic', { library: [heroicApp('Pip', 'legendary')] }, ['heroic://launch/legendary/app-Pip']],
  [
    'Lutris',
    sqlite({
      games: [
        { id: 7, name: 'Pip', installed: 1, lastplayed: 0, service: 'gog', service_id: '12' },
        { id: 8, name: 'Zed', installed: 1, lastplayed: 0, service: 'steam', service_id: '620' },
      ],
    }),
    ['lutris:rungameid/7', 'steam://rungameid/620'],
  ],
  [
    'itch',
    sqlite({
      caves: [{ id: 'c4-ve', game_id: 1 }],
      games: [{ id: 1, title: 'Pip', classification: 'game' }],
    }),
    ['itch://caves/c4-ve/launch'],
  ],
  ['a list with no ids', 'Title,Store\nControl,Epic\nFe,EA\n140,Steam', Array(3).fill(undefined)],
])('the games of %s get the links that start them there', async (_, content, urls) => {
  expect((await readContent(content)).games.map((game) => playLinkOf(game)?.url)).toEqual(urls);
});

test('of two launchers that know a game, the one that has it installed starts it', async () => {
  const game = { platform: 'gog', appId: '12', name: 'Pip' };
  const startsBy = { launcher: 'heroic', id: 'gog/12' };
  for (const inHeroic of [true, false]) {
    const games = [
      ownedGame({ ...game, installed: inHeroic, startsBy }),
      ownedGame({ ...game, installed: !inHeroic }),
    ];
    for (const order of [games, games.toReversed()]) {
      const [merged] = await mergeGames([{ games: order }]);
      expect(playLinkOf(merged)?.launcher).toBe(inHeroic ? 'Heroic' : 'GOG Galaxy');
    }
  }
});

test('an id with anything more in it gives no link, from whichever launcher', () => {
  const ids = {
    steam: '620',
    epic: 'Wren',
    gog: '1',
    uplay: '1',
    origin: '1',
    amazon: AMAZON,
    shortcut: '1',
    heroic: 'gog/1',
    lutris: '1',
    itch: 'a',
  };
  const more = fc.constantFrom(...'/?&#%"\'<> \n\0\\=;|٣', '//-console', '/../..', '%2F');
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.entries(ids)),
      more,
      fc.nat(60),
      ([launcher, id], text, at) => {
        expect(urlOf({ platform: 'list', startsBy: { launcher, id } })).toBeDefined();
        const changed = id.slice(0, at) + text + id.slice(at);
        expect(
          urlOf({ platform: launcher, appId: changed, startsBy: { launcher, id: changed } }),
        ).toBeUndefined();
      },
    ),
    { numRuns: 2000 },
  );
});
