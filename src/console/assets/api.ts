// The parts of Odoo's client that a module's scripts can import. They reach them through the global `odoo`.
import type { ClientModules } from '../../loader/modules/asset-scripts.js';
import { clientActions, widgets } from '../core/registries.js';
import { rpc } from '../core/rpc.js';
import { isValues } from '../core/types.js';
import { clientActionOf, widgetOf } from './entries.js';
import { addTour, startTour, type Tour } from './tours.js';
import { warnOfAsset } from './warnings.js';

/** What adding an entry does, by category. */
const EFFECTS = new Map<string, (name: string, entry: unknown) => unknown>([
  ['web_tour.tours', (name, entry) => addTour(name, entry as Tour)],
  ['fields', (name, entry) => widgets.set(name, widgetOf(entry))],
  ['actions', (name, entry) => clientActions.set(name, clientActionOf(name, entry))],
]);

class Category {
  readonly #name: string;
  readonly #entries = new Map<string, unknown>();
  readonly #categories = new Map<string, Category>();

  constructor(name: string) {
    this.#name = name;
  }

  category(name: string): Category {
    const category = this.#categories.get(name) ?? new Category(name);
    this.#categories.set(name, category);
    return category;
  }

  add(name: string, entry: unknown): this {
    this.#entries.set(name, entry);
    try {
      const effect = EFFECTS.get(this.#name);
      if (!effect) throw new Error(`the console reads only ${[...EFFECTS.keys()].join(', ')}`);
      effect(name, entry);
    } catch (error) {
      warnOfAsset(`The entry ${name} of the registry ${this.#name} has no effect: ${(error as Error).message}.`);
    }
    return this;
  }

  contains(name: string): boolean {
    return this.#entries.has(name);
  }

  get(name: string, ...otherwise: unknown[]): unknown {
    if (this.contains(name)) return this.#entries.get(name);
    if (otherwise.length) return otherwise[0];
    throw new Error(`The registry ${this.#name} has no entry ${name}.`);
  }

  getAll(): unknown[] {
    return [...this.#entries.values()];
  }

  getEntries(): [string, unknown][] {
    return [...this.#entries];
  }
}

/** Fills in `%s` and `%(name)s`. The text itself stays as it is written. */
function translate(text: string, ...values: unknown[]): string {
  const [named] = values;
  if (isValues(named)) return text.replace(/%\((\w+)\)s/g, (_, name) => String(named[name]));
  return text.replace(/%s/g, (whole) => (values.length ? String(values.shift()) : whole));
}

const stepUtils = {
  showAppsMenuItem: () => ({ trigger: '.o_menu_toggle', content: 'Go to the home page.', run: 'click' }),
};

const modules: ClientModules = {
  '@web/core/registry': { registry: new Category('') },
  '@web/core/l10n/translation': { _t: translate },
  '@web/core/network/rpc': { rpc },
  '@web_tour/tour_service/tour_utils': { stepUtils },
};

Object.assign(globalThis, { odoo: { modules, startTour } });
