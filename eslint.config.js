import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each part of src may import only those before it, types included. The last of the core is the Graph itself. */
const CORE = ['support', 'worker', 'model', 'formats', 'sources', 'styles', 'layouts', 'algorithms', 'graph.ts'];
const PAGE = ['standalone', 'render', 'behaviors', 'ui', 'element', 'react'];
const ENTRIES = ['entries', 'cli', 'core.ts', 'index.ts', 'react.ts', 'script.ts'];

const inSource = (parts) => parts.map((part) => `src/${part}`);
const filesOf = (parts) => inSource(parts).map((path) => (path.endsWith('.ts') ? path : `${path}/**`));

const ORDER = [...CORE, ...PAGE].map((part, position, parts) => ({
  target: `src/${part}`,
  from: inSource([...parts.slice(position + 1), ...ENTRIES]),
  message: 'Imports point one way: see docs/architecture.md.',
}));
const WITHOUT_A_PAGE = {
  target: inSource(['entries', 'core.ts']),
  from: inSource(PAGE),
  message: 'The core and the workers need no DOM.',
};
const PUBLIC_API_ALONE = {
  target: inSource(['behaviors', 'ui', 'react']),
  from: inSource(['model/model.ts', 'model/store.ts']),
  message: "Behaviors and panels use the public API alone, as a user's do.",
};

/** The element, which owns its graph, and the places where the public API is handed one. The rest are given a model. */
const MAY_ASK_FOR_A_MODEL = [
  'element/graph-viewer.ts',
  'sources/loader.ts',
  'formats/export.ts',
  'formats/write/write-graph.ts',
  'layouts/read-problem.ts',
  'layouts/geo/place.ts',
  'algorithms/catalogue.ts',
  'algorithms/run-here.ts',
  'algorithms/matching/pack-comparison.ts',
  'algorithms/operations/graph-builder.ts',
];

/** Applies a rule to all of src but `parts`. A later setting of a rule replaces an earlier one, so each use has its own. */
const onlyIn = (parts, rule, options) => ({
  files: ['src/**'],
  ignores: filesOf(parts),
  rules: { [rule]: ['error', options] },
});

export default defineConfig(
  { ignores: ['dist', '**/node_modules', 'bench/results'] },
  js.configs.recommended,
  {
    files: ['**/*.js', '**/*.mjs'],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser, GraphViewer: 'readonly' } },
  },
  {
    files: ['test/browser/**', 'test/tasks/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters, as in `expect(x).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: [...ORDER, WITHOUT_A_PAGE, PUBLIC_API_ALONE] }],
      // A type that is named by `import('…')` would escape the two rules above.
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  onlyIn(['render/gl'], 'no-restricted-imports', {
    patterns: [{ regex: '^pixi\\.js', message: 'Only src/render/gl imports PixiJS.' }],
  }),
  onlyIn(['ui', 'element', 'react'], '@typescript-eslint/no-restricted-imports', {
    patterns: [{ regex: '^lit($|/)', message: 'Only src/ui and src/element import Lit.' }],
  }),
  onlyIn(['model/readable-graph.ts', ...MAY_ASK_FOR_A_MODEL], 'no-restricted-syntax', {
    selector: 'Identifier[name="modelOf"], Literal[value="graph-viewer.model"]',
    message: "Take the model as a parameter: only a graph's owner, or an entrance of the public API, asks for it.",
  }),
  {
    files: filesOf([...CORE, 'entries', 'core.ts']),
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'customElements', 'requestAnimationFrame'] },
  },
);
