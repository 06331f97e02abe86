import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Page, type ViewportSize } from 'playwright-core';
import { onTestFinished, test } from 'vitest';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];

/** Without these, Chromium calls its maker's servers at every start. */
const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const NO_BROWSER =
  'No Chromium, Chrome or Edge was found. Install one, or set CHROMIUM_PATH to its program file.';

function findBrowser(): string | undefined {
  const { env } = process;
  const within = (folders: (string | undefined)[], files: string[]) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));
  const programFolders = WINDOWS_FOLDERS.map((name) => env[name]);
  return [
    env.CHROMIUM_PATH,
    ...within(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...within(programFolders, WINDOWS_PROGRAMS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
  ].find((path) => path && existsSync(path));
}

const executablePath = findBrowser();

/** A test that needs a browser. Without one it is skipped, except in CI, where `openPage` fails. */
export const browserTest = test.skipIf(!executablePath && !process.env.CI);

export interface OpenPage {
  page: Page;
  /** Console errors and uncaught exceptions so far. */
  errors: string[];
}

/** Opens `url` in a browser of its own, which is closed after the test. */
export async function openPage(
  url: string,
  viewport: ViewportSize = { width: 800, height: 600 },
): Promise<OpenPage> {
  if (!executablePath) throw new Error(NO_BROWSER);
  const browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
  onTestFinished(() => browser.close());

  const page = await browser.newPage({ viewport });
  const errors: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url);
  return { page, errors };
}
