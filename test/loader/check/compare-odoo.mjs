// Usage: node compare-odoo.mjs URL DB [FOLDER...]
// Tries the verdicts of `check --odoo 18` on an Odoo 18 with a fresh database (admin / admin). Each folder must install.
import { Client } from '../../conformance/lib/client.mjs';
import { cases } from './odoo-cases.mjs';

const [url, db, ...folders] = process.argv.slice(2);
const admin = await Client.connect({ url, db, login: 'admin', password: 'admin' });

async function refusalOf({ name, files }) {
  try {
    await admin.deploy(files);
    const owned = await admin.rows('ir.model.data', [['module', '=', name]], ['name', 'res_id']);
    const { go, open } = Object.fromEntries(owned);
    if (go) await admin.call('ir.actions.server', 'run', [[go]]);
    const [[modes] = []] = open ? await admin.rows('ir.actions.act_window', [['id', '=', open]], ['view_mode']) : [];
    if (modes) await admin.call('res.partner', 'get_views', [modes.split(',').map((mode) => [false, mode])]);
    return '';
  } catch (error) {
    return error.message.replace(/\s+/g, ' ').slice(0, 160) || 'refused';
  }
}

const trials = [...cases, ...folders.map((folder) => ({ name: folder, warning: '', files: folder }))];
let agreed = 0;
for (const trial of trials) {
  const refusal = await refusalOf(trial);
  const agrees = Boolean(refusal) === Boolean(trial.warning);
  agreed += Number(agrees);
  console.log(`${agrees ? 'ok  ' : 'FAIL'} ${trial.name} [${trial.warning}] ${refusal}`);
}
console.log(`${agreed} of ${trials.length} verdicts agree`);
process.exitCode = Number(agreed < trials.length);
