import type { Environment } from '../../orm/environment.js';
import { ScriptError } from '../../orm/errors.js';
import { HostFunction, HostObject } from '../../orm/scripts/host-object.js';
import { asText, Library, str, truthy, type Value, type Values } from '../../orm/values.js';
import type { Place } from './program.js';
import { servicesFor } from './services.js';
import { findTemplate, type Template, type TextOrigin, textTemplate } from './templates.js';
import { defaultValues } from './values.js';

const qweb = new Library('qweb');
const LISTED_CALLERS = 8;

/** One rendering is one run in the isolate, however many templates it calls. */
class Rendering {
  /** Where an exception passed, innermost first. */
  readonly trail: string[] = [];

  /** The template as the isolate knows it. */
  host(env: Environment, template: Template): HostObject {
    return new HostObject('Template', {
      ...servicesFor(env, !template.isView),
      env,
      lang: env.lang,
      key: `${template.label} ${env.lang}`,
      load: new HostFunction('load', [], () => this.#load(env, template)),
      find: new HostFunction('find', ['name', 'lang'], ({ name = null, lang }) => {
        const inner = truthy(lang) ? env.withContext({ lang: asText(lang, 't-lang') }) : env;
        return this.host(inner, findTemplate(inner, /^\d+$/.test(str(name)) ? Number(name) : name));
      }),
      failed: new HostFunction('failed', ['place'], ({ place }) =>
        this.#note(env, template, typeof place === 'number' ? template.places[place] : undefined),
      ),
    });
  }

  #load(env: Environment, template: Template): undefined {
    const [fault] = template.faults;
    if (fault) {
      const cause = `SyntaxError: ${[fault.message, fault.hint].filter(Boolean).join('. ')}`;
      throw new ScriptError(cause, placeText(env, template, fault), { code: 'script' });
    }
    env.transaction.scripts.run({ code: template.code, describe: () => `in ${template.label}` }, { qweb });
  }

  #note(env: Environment, template: Template, place: Place | undefined): undefined {
    if (this.trail.length < LISTED_CALLERS) this.trail.push(placeText(env, template, place));
  }
}

function placeText(env: Environment, template: Template, place: Place | undefined): string {
  const where = place && `, ${template.locate(env, place)}\n    ${place.text.replace(/\s+/g, ' ').slice(0, 200)}`;
  return `in ${template.label}${where ?? ''}`;
}

export function render(env: Environment, template: Template, values: Values): string {
  const rendering = new Rendering();
  const describe = (): string => rendering.trail.join('\n  ') || `in ${template.label}`;
  const scope = { qweb, template: rendering.host(env, template), values: { ...defaultValues(env), ...values } };
  return str(env.transaction.scripts.evaluate({ code: 'qweb.render(template, values)', describe }, scope));
}

/** Renders a view, with the rights of `env`. `template` is its external id, its key, its id or the view itself. */
export function renderTemplate(env: Environment, template: Value, values: Values = {}): string {
  return render(env, findTemplate(env, template), values);
}

/** Renders HTML with directives in it, such as the body of a mail. Any user may have written it, so it gets no sudo. */
export function renderHtml(env: Environment, html: string, values: Values, origin: TextOrigin): string {
  return render(env, textTemplate(html, origin), { res_company: env.company, ...values });
}
