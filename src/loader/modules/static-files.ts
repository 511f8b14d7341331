import { posix } from 'node:path';
import type { Values } from '../../orm/values.js';
import type { ModuleLoad } from '../records/module-load.js';
import { prepareRecord } from '../records/save.js';
import { assetProblem, CLIENT_MODULES, CONSOLE_BUNDLE } from './asset-scripts.js';
import { BUILT_IN } from './catalog.js';

/** These belong to one version alone, so what the new version lacks goes. */
function replaceAll(
  load: ModuleLoad,
  modelName: string,
  prefix: string,
  entries: [key: string, values: Values][],
): void {
  const { env, module } = load;
  const model = env.registry.model(modelName);
  const wanted = new Map(entries.map(([key, values]) => [`${prefix}${encodeURI(key)}`, values]));
  for (const [name, values] of wanted)
    prepareRecord(load, { model, xmlid: `${module}.${name}`, noupdate: false }, () => values)?.();
  const owned = env.model('ir.model.data').search([
    ['module', '=', module],
    ['model', '=', modelName],
  ]);
  const dropped = owned.filter((row) => row.text('name').startsWith(prefix) && !wanted.has(row.text('name')));
  for (const row of dropped)
    load.ledger?.changes.push({ action: 'remove', model: modelName, label: decodeURI(row.text('name')) });
  env
    .records(
      model,
      dropped.map((row) => row.number('res_id')),
    )
    .unlink();
}

function warnOfUnusableAssets(load: ModuleLoad): void {
  const read = (address: string): Buffer | undefined => {
    const [, module, ...rest] = address.split('/');
    if (module === load.module) return load.source.files.get(rest.join('/'));
    // Another module's file is judged when that module is loaded.
    const isDependency = module && load.source.manifest.depends.includes(module) && !BUILT_IN.has(module);
    return isDependency ? Buffer.of() : undefined;
  };
  for (const { bundle, directive, path } of load.source.manifest.assets) {
    if (bundle !== CONSOLE_BUNDLE || directive === 'remove' || directive === 'include') continue;
    const isOwn = path.startsWith(`${load.module}/`);
    const problem = assetProblem(/^(https?:)?\/\//.test(path) ? path : `/${path}`, read);
    if (!problem) continue;
    load.warn(`The console will not load ${path}: it ${problem.reason}.`, {
      path: isOwn ? path : `${load.module}/${load.source.manifestPath}`,
      line: isOwn ? problem.line : load.source.manifest.lineOf(path),
      hint: path.endsWith('.js') ? `A script may import ${Object.keys(CLIENT_MODULES).join(', ')}.` : undefined,
    });
  }
}

/** An imported module's `static/` files become public attachments. A trusted module's are served from the disk. */
export function loadStaticFiles(load: ModuleLoad): void {
  const files = load.trusted ? [] : [...load.source.files].filter(([path]) => path.startsWith('static/'));
  const attachment = ([path, bytes]: [string, Buffer]): [string, Values] => [
    path,
    {
      name: posix.basename(path),
      url: `/${load.module}/${path}`,
      type: 'binary',
      public: true,
      datas: bytes.toString('base64'),
    },
  ];
  replaceAll(load, 'ir.attachment', 'file:', files.map(attachment));
  const assets = load.source.manifest.assets.map(({ bundle, directive, path, target }, index): [string, Values] => [
    `${bundle}/${directive}/${path}`,
    { name: `${load.module}: ${path}`, bundle, directive, path, target: target ?? false, sequence: 16 + index },
  ]);
  replaceAll(load, 'ir.asset', 'asset:', assets);
  warnOfUnusableAssets(load);
}
