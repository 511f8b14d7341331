// A site with a model to print, for the tests of reports.
import { closeChromium } from '../../../../modules/base/reports/print/chromium.js';
import { logIn } from '../../../support/calls.js';
import { chromiumPath } from '../../../support/chromium.js';
import { field, model, module, openSite, PASSWORD, record, xml } from '../../../support/site.js';

export type Printing = Awaited<ReturnType<typeof openPrinting>>;

export const letter = (content: string) =>
  `<t t-call="web.html_container"><t t-foreach="docs" t-as="o"><t t-call="web.external_layout">${content}</t></t></t>`;

export async function openPrinting(overrides = {}) {
  const variables: Record<string, string> = { INLAY_CHROMIUM: await chromiumPath() };
  const site = await openSite({ variables, ...overrides });
  site.deploy(
    module('jobs', {
      'a.xml': xml(model('x_job'), field('x_job', 'x_lines', 'integer'), field('x_job', 'x_photo', 'binary')),
    }),
  );
  const admin = await logIn(site, 'admin', PASSWORD);
  let count = 0;
  return {
    site,
    variables,
    admin,
    jobs: (...values): number[] => site.call('x_job', 'create', [values]),
    /** Deploys a report of jobs in a module of its own, and gives its name. */
    report(arch: string, values = {}, { before = '', files = {}, manifest = {} } = {}) {
      const name = `paper${++count}`;
      const action = record('action', 'ir.actions.report', {
        name: 'Jobs',
        model: 'x_job',
        report_name: `${name}.page`,
        ...values,
      });
      const data = xml(before, `<template id="page">${arch}</template>`, action);
      site.deploy(module(name, { 'a.xml': data, ...files }, { depends: ['jobs'], ...manifest }));
      return `${name}.page`;
    },
    get: (name: string, ids: number[], { kind = 'pdf', headers = admin, query = '' } = {}) =>
      site.fetch(`/report/${kind}/${name}/${ids.join()}${query}`, { headers }),
    async clerk(login: string) {
      site.user(login, ['base.group_user'], { password: PASSWORD });
      return logIn(site, login, PASSWORD);
    },
    async close() {
      await closeChromium();
      site.close();
    },
  };
}
