// The records that templates become for one company.
import { type FieldSpec, type Recordset, UserError, type Values } from 'inlay';
import { externalIdsOf, setExternalId } from '#internal';

export class Instances {
  readonly company: Recordset;
  /** The chart and its ancestors, nearest first. */
  readonly charts: Recordset;

  constructor(company: Recordset, charts: Recordset) {
    this.company = company;
    this.charts = charts;
  }

  /** The charts' templates of a model such as `account.tax`, those of ancestors first. */
  templates(model: string): Recordset {
    return this.#all(`${model}.template`).search([['chart_template_id', 'in', this.charts.ids]], { order: 'id' });
  }

  search(model: string, name: string, value: string): Recordset {
    return this.#all(model).search(
      [
        ['company_id', '=', this.company.id],
        [name, '=', value],
      ],
      { limit: 1 },
    );
  }

  find(template: Recordset): Recordset {
    return this.search(template.model.name.replace(/\.template$/, ''), 'template_key', keyOf(template));
  }

  /** The ids of the instances of the templates that a field refers to. */
  ids(template: Recordset, field: string): number[] {
    return template.related(field).map((target) => {
      const { id } = this.find(target);
      if (id) return id;
      const [user, used] = [template, target].map(
        (one) => `${one.model.description.toLowerCase()} "${one.text('display_name')}"`,
      );
      throw new UserError(`The ${user} refers to the ${used}, which is not part of the chart.`, {
        hint: 'Give it a chart_template_id.',
      });
    });
  }

  id(template: Recordset, field: string): number | false {
    return this.ids(template, field)[0] ?? false;
  }

  /** Makes the instance of a template, or takes over `existing`. Scripts find it as `account.<company id>_<name>`. */
  make(template: Recordset, values: Values, existing?: Recordset): Recordset {
    const own = { ...values, company_id: this.company.id, template_key: keyOf(template) };
    existing?.write(own);
    const instance = existing?.length ? existing : this.find(template).create(own);
    const name = externalIdsOf(template)
      .get(template.id)
      ?.replace(/^\w+\./, '');
    if (name) this.name(instance, name);
    return instance;
  }

  name(instance: Recordset, name: string): void {
    setExternalId(`account.${this.company.id}_${name}`, instance, true);
  }

  #all(model: string): Recordset {
    return this.company.env.model(model).withContext({ active_test: false });
  }
}

function keyOf(template: Recordset): string {
  return `${template.model.name},${template.id}`;
}

/** The values of the fields that a template shares with its instance. */
export function shared(template: Recordset, specs: Record<string, FieldSpec>): Values {
  return Object.fromEntries(Object.keys(specs).map((name) => [name, template.value(name)]));
}
