// Who may import whom, as ESLint rules. docs/architecture.md shows the same layout.
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** Each may import only those before it, so that no circle can form. */
const CORE_SUBJECTS = [
  'base',
  'language',
  'pacing',
  'access',
  'twitch',
  'chat',
  'scoring',
  'matching',
  'library',
  'history',
  'measuring',
  'my-streams',
  'advice',
  'collector',
  'verdict',
  'views',
  'planning',
  'show',
  'status',
  'hosting',
];
/** Libraries that only compute. */
const CORE_PACKAGES = [
  '@formatjs/icu-messageformat-parser',
  'fastest-levenshtein',
  'obscenity',
  'intl-messageformat',
  'zod',
];

/** Each stands between core and one thing outside, and knows nothing of the others. */
const ADAPTERS = ['bot', 'overlay', 'dashboard', 'twitch', 'library', 'store', 'desktop'];
const BELOW_SETTINGS = ['core', 'simulator', ...ADAPTERS];
const BELOW_APP = [...BELOW_SETTINGS, 'settings', 'history-files'];

/** The parts of `src`, each with those that it may import. */
const PARTS = {
  core: [],
  simulator: [],
  ...Object.fromEntries(ADAPTERS.map((part) => [part, ['core']])),
  settings: BELOW_SETTINGS,
  'history-files': BELOW_SETTINGS,
  app: BELOW_APP,
  host: [...BELOW_APP, 'app'],
  cli: [...BELOW_APP, 'app', 'host'],
};

/** Null when the import is allowed. `from` and `to` are paths below `src`, in pieces. */
function faultOf([part, subject], [toPart, toSubject]) {
  if (part !== toPart) {
    const allowed = PARTS[part] ?? [];
    return allowed.includes(toPart)
      ? null
      : `src/${part} may import ${allowed.join(', ') || 'no other part'}.`;
  }
  return part === 'core' && CORE_SUBJECTS.indexOf(toSubject) > CORE_SUBJECTS.indexOf(subject)
    ? `core/${subject} comes before core/${toSubject}, and may not import it.`
    : null;
}

function packageFaultOf([part], name) {
  if (part === 'core' && !CORE_PACKAGES.includes(name)) return 'Core has no I/O and no framework.';
  return part !== 'twitch' && name.startsWith('@twurple/')
    ? 'Only src/twitch knows twurple.'
    : null;
}

const SRC = fileURLToPath(new URL('../src', import.meta.url));
const belowSrc = (file) => path.relative(SRC, file).split(path.sep);

const hasPlace = ([part, subject]) =>
  part in PARTS && (part !== 'core' || CORE_SUBJECTS.includes(subject));

const imports = {
  create(context) {
    const from = belowSrc(context.filename);
    function check({ source }) {
      if (typeof source?.value !== 'string') return;
      const message = source.value.startsWith('.')
        ? faultOf(from, belowSrc(path.resolve(context.filename, '..', source.value)))
        : packageFaultOf(from, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      Program(node) {
        if (hasPlace(from)) return;
        context.report({ node, message: 'This folder has no place in scripts/layout-rules.js.' });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export const layoutRules = [
  {
    files: ['src/**/*.ts'],
    plugins: { layout: { rules: { imports } } },
    rules: { 'layout/imports': 'error' },
  },
  {
    files: ['overlay-web/**/*.{ts,tsx}'],
    ignores: ['overlay-web/shared/{layouts,language,phrasebook}.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(\\.\\./)+src/',
              allowTypeImports: true,
              message: 'Browser code may import only types from src.',
            },
          ],
        },
      ],
    },
  },
];
