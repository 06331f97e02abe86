import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

/** The browser inside OBS 30. */
const OLDEST_BROWSER = 'chrome103';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The Open Font License asks that its text travels with the font. */
const fontLicence: Plugin = {
  name: 'font-licence',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'inter-licence.txt',
      source: readFileSync(inProject('node_modules/@fontsource-variable/inter/LICENSE')),
    });
  },
};

export default defineConfig({
  root: inProject('overlay-web'),
  base: '/',
  plugins: [fontLicence],
  build: {
    target: OLDEST_BROWSER,
    cssTarget: OLDEST_BROWSER,
    outDir: inProject('dist/web'),
    emptyOutDir: true,
    // The content security policy refuses fonts in data: URLs.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: {
        overlay: inProject('overlay-web/overlay.html'),
        dashboard: inProject('overlay-web/dashboard.html'),
      },
    },
  },
});
