/** Each layer of `src/` may import only those after it. */
const LAYERS = ['cli', 'server', 'loader', 'views', 'orm', 'db'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.slice(1).map((layer, index) =>
      forbid(
        `${layer}-imports-downwards`,
        { path: `^src/${layer}/` },
        { path: `^src/(${LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    forbid('db-knows-no-sandbox', { path: '^src/db/' }, { path: '^sandbox/' }),
    forbid('sandbox-knows-no-server', { path: '^sandbox/' }, { path: '^(src|modules)/' }),
    forbid('isolate-has-no-node', { path: '^sandbox/runtime/' }, { dependencyTypes: ['core'] }),
    forbid('kernel-knows-no-module', { path: '^src/' }, { path: '^(modules/|src/(index|internal)\\.ts)' }),
    forbid('server-knows-no-console', { path: '^src/', pathNot: '^src/console/' }, { path: '^src/console/' }),
    forbid(
      'console-takes-only-types',
      { path: '^src/console/' },
      { path: '^src/', pathNot: '^src/console/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'modules-use-the-api',
      { path: '^modules/' },
      { path: '^(src|sandbox)/', pathNot: '^src/(index|internal)\\.ts$' },
    ),
    forbid('examples-use-the-public-api', { path: '^modules/examples/' }, { path: '^src/internal\\.ts$' }),
    forbid('modules-keep-apart', { path: '^modules/([^/]+)/' }, { path: '^modules/', pathNot: '^modules/$1/' }),
    forbid('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('resolvable', {}, { couldNotResolve: true }),
  ],
  options: {
    parser: 'swc',
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^modules/.*/static/' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['inlay-source', 'types', 'import', 'node', 'default'],
    },
  },
};
