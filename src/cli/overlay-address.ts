import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { launcherPage } from '../overlay/launcher.ts';
import type { OverlayUrls } from '../overlay/token.ts';
import type { Settings } from './settings/settings.ts';

export const launcherPath = (settings: Settings): string =>
  join(settings.BESTGAME_DATA_DIR, 'overlay.html');

export const writeLauncher = (
  path: string,
  urls: OverlayUrls,
  options = new URLSearchParams(),
): Promise<void> => writeFile(path, launcherPage(urls, options), { mode: 0o600 });

export const overlayInstructions = (url: string, file: string): string =>
  [
    'In OBS, add a Browser source, tick "Local file" and choose',
    `  ${file}`,
    'Or use this URL, which needs bestgame to be running before OBS starts. Keep it off stream.',
    `  ${url}`,
  ].join('\n');
