import type { OwnedGame } from '../../core/library.ts';
import { unique } from '../../core/lists.ts';
import { ownedGame } from '../games.ts';

export const readTitleList = (text: string): OwnedGame[] =>
  unique(text.split('\n').map((line) => line.trim()))
    .filter((name) => name !== '')
    .map((name) => ownedGame({ platform: 'list', name }));
