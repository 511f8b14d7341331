import { type Environment, type HttpResponse, renderTemplate, type Value, type Values, type WebRequest } from 'inlay';
import type { HostObject } from '#internal';
import { noteFailure } from './errors.js';
import { requestObject } from './request.js';
import { currentWebsite } from './website.js';

const KEY = 'website visit';

/** One request to the site, for as long as its transaction lasts. */
export class Visit {
  readonly env: Environment;
  /** What scripts and templates know as `request`. */
  readonly request: HostObject;
  readonly #given: WebRequest;

  constructor(given: WebRequest) {
    this.#given = given;
    this.env = given.env.withContext({ website_id: currentWebsite(given.env).id });
    this.request = requestObject({ ...given, env: this.env }, (template, values) => this.render(template, values));
    this.env.transaction.state.set(KEY, this);
  }

  static of(env: Environment): Visit | undefined {
    return env.transaction.state.get(KEY) as Visit | undefined;
  }

  render(template: Value, values: Values): string {
    const { env, request } = this;
    const website = currentWebsite(env).withEnv(env);
    const shared = { request, website, user: env.user, res_company: website.sudo().related('company_id') };
    return renderTemplate(env, template, { ...shared, ...values }).trimStart();
  }

  answer(respond: () => HttpResponse): HttpResponse {
    const isAdministrator = this.env.hasGroup('base.group_system');
    try {
      const response = respond();
      // What was written may still be refused, by a constraint or a compute.
      this.env.flush();
      return response;
    } catch (error) {
      noteFailure(this.#given, error, isAdministrator);
      throw error;
    }
  }
}
