import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The parts of `src` that each part may import. `cli` wires them together and may import all. */
const MAY_IMPORT = {
  core: [],
  simulator: [],
  bot: ['core'],
  overlay: ['core'],
  dashboard: ['core'],
  twitch: ['core'],
  library: ['core'],
  store: ['core'],
};
const PARTS = [...Object.keys(MAY_IMPORT), 'cli'];

const restrictImports = (patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

const importRule = ([part, allowed]) => {
  const forbidden = PARTS.filter((other) => other !== part && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})/`,
      message: `src/${part} may import ${allowed.join(', ') || 'no other part'}.`,
    },
  ];
  if (part === 'core') {
    patterns.push({
      regex: '^(?!\\.|fastest-levenshtein$)',
      message: 'Core has no I/O and no framework.',
    });
  } else if (part !== 'twitch') {
    patterns.push({ regex: '^@twurple/', message: 'Only src/twitch knows twurple.' });
  }
  return { files: [`src/${part}/**`], rules: restrictImports(patterns) };
};

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', curly: ['error', 'multi-line'] },
  },
  { files: ['tests/**/*.ts', 'bench/**/*.ts', '*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'overlay-web/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  Object.entries(MAY_IMPORT).map(importRule),
  {
    files: ['overlay-web/**/*.{ts,tsx}'],
    rules: restrictImports([
      {
        regex: '^(\\.\\./)+src/',
        allowTypeImports: true,
        message: 'Browser code may import only types from src.',
      },
    ]),
  },
);
