// A refused upload leaves nothing behind. Odoo's upload route keeps whatever loaded before the fault,
// so these are promises of Inlay's own and have no recorded answers.
import assert from 'node:assert/strict';
import { contact, FAULTS, smallModule, traces } from '../loader/faults.mjs';

export default async function ({ admin, must }) {
  await must('a refused new version leaves the old one in place', async () => {
    await admin.deploy(smallModule('steady', contact('Version one')));
    await assert.rejects(
      admin.deploy(smallModule('steady', `${contact('Version two')}<record id="lost" model="x_no_such_model"/>`)),
      { kind: 'Refused' },
    );
    assert.deepEqual(await admin.rows('res.partner', [['id', '=', await admin.ref('steady.contact')]], ['name']), [
      ['Version one'],
    ]);
  });

  for (const { what, name, files } of FAULTS) {
    await must(`nothing is left of a module with ${what}`, async () => {
      await assert.rejects(admin.deploy(files), { kind: 'Refused' });
      assert.deepEqual(await traces(admin, name), [0, 0, 0, 0]);
    });
  }
}
