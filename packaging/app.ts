// The part of a download that is the same on every system: the program, its pages and its manual.
import { build as bundle } from 'esbuild';
import { cp, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { build as buildPages } from 'vite';
import { readManifest, type Manifest } from '../src/app/version.ts';
import { inProject } from './tools.ts';

/** Bundled CommonJS packages load Node's own modules with it. */
const REQUIRE = `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`;

/** Gives the files that went in. */
async function bundleProgram(folder: string): Promise<string[]> {
  const { metafile } = await bundle({
    absWorkingDir: inProject(''),
    entryPoints: { main: 'src/cli/main.ts', 'upload-worker': 'src/host/shares/upload-worker.ts' },
    // Every piece lies as deep as a file of dist/ does, and so finds the pages and the manifest.
    outdir: join(folder, 'dist/cli'),
    bundle: true,
    // What the source loads late stays a file of its own, and out of memory until then.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node22',
    // Names stay, so that a trace in the log can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 400,
    legalComments: 'eof',
    external: ['better-sqlite3'],
    banner: { js: REQUIRE },
    metafile: true,
    logLevel: 'warning',
  });
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .map(inProject);
}

/** Gives the files that went in. */
async function bundlePages(folder: string): Promise<string[]> {
  const results = await buildPages({
    configFile: inProject('vite.config.ts'),
    logLevel: 'warn',
    build: { outDir: join(folder, 'dist/web') },
  });
  return [results]
    .flat()
    .flatMap((result) => ('output' in result ? result.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames))
    .filter((id) => !id.startsWith('\0'))
    .map((id) => resolve(inProject('overlay-web'), id));
}

/** Gives every file that was bundled, for the licences. */
export async function buildApp(folder: string, clientId?: string): Promise<string[]> {
  const bundled = await Promise.all([bundleProgram(folder), bundlePages(folder)]);
  const { version, description } = readManifest();
  const manifest: Manifest = { version, description, download: { clientId } };
  await writeFile(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'bestgame', type: 'module', ...manifest }, null, 2),
  );
  await cp(inProject('docs'), join(folder, 'docs'), { recursive: true });
  return bundled.flat();
}
