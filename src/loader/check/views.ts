// Saving a view checks its names. This follows the values that its conditions and filters compare them with.
import type { Environment } from '../../orm/environment.js';
import type { Model } from '../../orm/model.js';
import { comodelOf, fieldOf, type Scope } from '../../views/scope.js';
import { walk } from '../../views/walk.js';
import { attribute, descendants, type Element, lineOf, parseXml } from '../../views/xml.js';
import type { Report } from '../diagnostics.js';
import { checkDomain } from './arguments.js';
import { follow } from './expressions.js';
import { Inquiry, type Remark, reportRemarks } from './inquiry.js';
import { METHOD_RULES } from './methods.js';
import type { Outline } from './outline.js';
import { bodyOf, writtenIn } from './scripts.js';
import type { Variables } from './shapes.js';

const CONDITIONS = /^(invisible|column_invisible|readonly|required|decoration-.+)$/;

/** In a view, a relation is a number or a list of them. */
function variablesOf(model: Model): Variables {
  return new Map([...model.fields.values()].map((field) => [field.name, { kind: 'value', field }]));
}

function unknownOptions(env: Environment, element: Element, scope: Scope): Remark[] {
  return Array.from(element.attributes).flatMap((given) => {
    const isDomain = given.name === 'domain';
    const [statement] = isDomain || CONDITIONS.test(given.name) ? bodyOf(given.value, 'eval') : [];
    if (statement?.kind !== 'expression') return [];
    const inquiry = new Inquiry(env, [statement]);
    const searched = element.tagName === 'filter' ? scope.model : comodelOf(fieldOf(element, scope));
    if (isDomain && searched) checkDomain(inquiry, { kind: 'records', model: searched }, statement.value);
    if (!isDomain)
      follow(
        { inquiry, variables: scope.model.derive(variablesOf), methods: METHOD_RULES, volatile: new Set() },
        statement.value,
      );
    return inquiry.remarks
      .filter(({ code }) => code === 'unknown-option')
      .map((remark) => ({ ...remark, line: lineOf(given) }));
  });
}

function missingCard(root: Element): Remark[] {
  if (root.tagName !== 'kanban' || descendants(root).some((one) => attribute(one, 't-name') === 'card')) return [];
  const hint = 'Put its content in <templates><t t-name="card">.';
  return [
    { severity: 'warning', code: 'view', line: 1, message: 'This kanban view has no template for its cards.', hint },
  ];
}

/** An extension is left out: where its parts land decides which model they are about. */
export function inspectViews(env: Environment, outline: Outline, report: Report): void {
  for (const [view, spot] of writtenIn(env, outline, 'ir.ui.view', 'arch')) {
    const model = env.registry.models.get(view.text('model'));
    if (!model || view.related('inherit_id').length || view.text('type') === 'qweb') continue;
    const root = parseXml(view.text('arch'));
    reportRemarks(report, spot, missingCard(root));
    walk({ root, model, type: root.tagName }, (element, scope) => {
      reportRemarks(report, spot, unknownOptions(env, element, scope));
      return true;
    });
  }
}
