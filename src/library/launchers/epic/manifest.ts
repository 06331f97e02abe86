import { z } from 'zod';
import type { OwnedGame } from '../../../core/library/owned-game.ts';
import { lenient, nonBlank, shaped } from '../../formats/json.ts';
import { ownedGame } from '../../reading/owned-game.ts';
import { isGame } from './catalogue.ts';

const manifest = z.object({
  DisplayName: nonBlank,
  AppName: nonBlank,
  MainGameAppName: lenient(nonBlank),
  CatalogItemId: lenient(nonBlank),
  CatalogNamespace: lenient(z.string()),
  AppCategories: lenient(z.array(z.string()).nonempty()),
  bIsIncompleteInstall: lenient(z.boolean()),
});

export interface Installation {
  catalogueId: string | undefined;
  game: OwnedGame;
}

/** A `.item` file. Undefined for an add-on or a tool. */
export function readManifest(json: unknown): Installation | undefined {
  const item = shaped(manifest, json, 'the record of an installed Epic game');
  // On a base game the main app is its own name in older launchers and empty in newer ones.
  const isAddOn = (item.MainGameAppName ?? item.AppName) !== item.AppName;
  if (isAddOn || !isGame({ namespace: item.CatalogNamespace, categories: item.AppCategories })) {
    return undefined;
  }
  const ids = [item.CatalogNamespace, item.CatalogItemId, item.AppName];
  return {
    catalogueId: item.CatalogItemId,
    game: ownedGame({
      platform: 'epic',
      appId: item.AppName,
      name: item.DisplayName,
      installed: !item.bIsIncompleteInstall,
      startsBy: { launcher: 'epic', id: ids.every(Boolean) ? ids.join(':') : item.AppName },
    }),
  };
}
