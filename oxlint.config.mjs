/** A layer imports only from those before it. Within a layer, `folders/no-cycle` keeps the imports running one way. */
const LAYERS = [
  'text',
  'market',
  'engine',
  'rulebooks',
  'import',
  'workspace',
  'analysis',
  'reports',
  'sample',
  'lessons',
  'workbench',
  'worker',
  'ui',
  'cli',
];
/** What a layer must not import, though it comes before it. */
const ALSO = {
  import: ['engine', 'rulebooks'],
  ui: LAYERS.filter((layer) => !['text', 'workbench', 'worker', 'ui'].includes(layer)),
  cli: ['market', 'engine', 'rulebooks', 'import', 'workspace', 'analysis', 'sample', 'lessons', 'worker', 'ui'],
};

const after = (names, name) => names.slice(names.indexOf(name) + 1);
const folders = (prefix, names) => names.flatMap((name) => [`${prefix}${name}`, `${prefix}${name}/**`]);

function layerRules(files, layer, { knowsNode = layer === 'cli' } = {}) {
  const group = [
    ...folders('../**/', [...after(LAYERS, layer), ...(ALSO[layer] ?? [])]),
    '!../en/*',
    ...(knowsNode ? [] : ['node:*']),
    ...(layer === 'ui' ? [] : ['react*', 'zustand']),
  ];
  const globals = { worker: [], ui: [], cli: ['window', 'document'] }[layer] ?? ['window', 'document', 'process'];
  return {
    files: [files],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group }] }],
      ...(globals.length > 0 && { 'no-restricted-globals': ['error', ...globals] }),
    },
  };
}

export default {
  plugins: ['typescript', 'react', 'jsx-a11y', 'import', 'vitest', 'oxc'],
  jsPlugins: ['./build/folder-cycles.mjs'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: 'error',
    'no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    'import/no-cycle': ['error', { ignoreTypes: false }],
    'typescript/no-explicit-any': 'error',
    'typescript/no-floating-promises': 'error',
    'typescript/no-misused-promises': 'error',
    'react/rules-of-hooks': 'error',
    'react/no-danger': 'error',
    'react/incompatible-library': 'off',
    'jsx-a11y/control-has-associated-label': ['error', { ignoreElements: ['td', 'th', 'tr', 'input'] }],
    'vitest/expect-expect': 'error',
    'vitest/require-mock-type-parameters': 'off',
    'jsx-a11y/prefer-tag-over-role': 'off',
    'jsx-a11y/no-noninteractive-tabindex': ['error', { tags: ['section'] }],
  },
  overrides: [
    { files: ['src/**'], rules: { 'typescript/explicit-module-boundary-types': 'error', 'folders/no-cycle': 'error' } },
    ...LAYERS.map((layer) => layerRules(`src/${layer}/**`, layer)),
    layerRules('src/workbench/node/**', 'workbench', { knowsNode: true }),
  ],
};
