import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page, type ViewportSize } from 'playwright-core';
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

const DISABLED_FEATURES = [
  // Each window would render two pages for its address bar, at more cost than most tests have.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Chromium reads only the last such list, so Playwright's own is repeated. These call servers,
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  'msForceBrowserSignIn',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  // and these disturb a browser that a program drives.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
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

const workersBrowsers = new Map<string, Browser>();

async function sharedBrowser(alsoDisabled: string[]) {
  if (!executablePath) throw new Error(NO_BROWSER);
  const disabled = [...DISABLED_FEATURES, ...alsoDisabled].join();
  if (!workersBrowsers.get(disabled)?.isConnected()) {
    const args = [...OFFLINE_FLAGS, `--disable-features=${disabled}`];
    workersBrowsers.set(disabled, await chromium.launch({ executablePath, args }));
  }
  return workersBrowsers.get(disabled)!;
}

/** A test that needs a browser. Without one it is skipped, except in CI, where it fails. */
export const browserTest = test
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from the pattern.
  .extend('closesBrowser', { scope: 'worker', auto: true }, ({}, { onCleanup }) =>
    onCleanup(async () => {
      for (const browser of workersBrowsers.values()) await browser.close();
    }),
  )
  .skipIf(!executablePath && !process.env.CI);

/**
 * Playwright makes sure of its target only as the button goes down. A font or a status that moves
 * the page before the button is up again would lose the click, without any error.
 */
function keepClicksOnTarget() {
  addEventListener(
    'pointerdown',
    ({ target, pointerId }) =>
      target
        .closest('a, button, summary, [type=checkbox], [type=radio]')
        ?.setPointerCapture(pointerId),
    { capture: true },
  );
}

export interface OpenPage {
  page: Page;
  /** Console errors and uncaught exceptions so far. */
  errors: string[];
}

/** Opens `url` in a window with cookies, storage and a cache of its own, until the test ends. */
export async function openPage(
  url: string,
  viewport: ViewportSize = { width: 800, height: 600 },
  disabledFeatures: string[] = [],
): Promise<OpenPage> {
  const context = await (await sharedBrowser(disabledFeatures)).newContext({ viewport });
  onTestFinished(() => context.close());
  await context.addInitScript(keepClicksOnTarget);

  const page = await context.newPage();
  const errors: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url);
  return { page, errors };
}
