import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const casinos = ['softbet', 'slotegrator'];
const providers = [...casinos, 'ucrm', 'betmakers'];
const aboveSimulators = [
  'runner',
  'server',
  'report',
  'console',
  'target',
  'cli',
  'wallet',
  'contracts',
];

const insideCore = {
  regex: '/src/core/(?!index\\.js$)',
  message: 'A simulator imports the core from src/core/index.ts. Export it there.',
};

/** Forbids `files` to import from any of the named folders, or by any of the further patterns. */
function boundary(files, folders, message, ...patterns) {
  const regex = `^\\.\\.?/(.*/)?(${folders.join('|')})/`;
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...patterns] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'src/generated'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // Tests carry no annotations, so their helpers' parameters are `any`.
    files: ['test/**'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
    },
  },
  boundary(['src/core/**'], ['simulators', ...aboveSimulators], 'The core knows no provider.'),
  boundary(['simulators/*.ts'], aboveSimulators, 'Imports run one way.', insideCore),
  boundary(
    ['simulators/common/**'],
    ['casino', ...providers, ...aboveSimulators],
    'What all providers share knows none of them.',
    insideCore,
  ),
  boundary(
    ['simulators/casino/**'],
    [...providers, ...aboveSimulators],
    'What the casino providers share knows neither of them.',
    insideCore,
  ),
  ...providers.map((provider) =>
    boundary(
      [`simulators/${provider}/**`],
      [
        ...providers.filter((other) => other !== provider),
        ...(casinos.includes(provider) ? [] : ['casino']),
        ...aboveSimulators,
      ],
      'A simulator imports the core, and no other simulator.',
      insideCore,
    ),
  ),
  boundary(
    ['src/runner/**', 'src/report/**'],
    ['server', 'target', 'cli', 'wallet'],
    'Imports run one way.',
  ),
  boundary(['src/server/**'], ['target', 'cli', 'wallet'], 'Imports run one way.'),
  boundary(['src/target/**', 'src/api/**', 'contracts/**'], ['cli'], 'Imports run one way.'),
  boundary(
    ['src/wallet/**'],
    ['simulators', 'core', 'runner', 'server', 'report', 'cli'],
    'The reference wallet meets the simulators over HTTP only, so no bug is shared by both sides.',
  ),
);
