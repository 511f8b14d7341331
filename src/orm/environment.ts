import { groupIdsOf } from './access/groups.js';
import { AccessError } from './errors.js';
import { findExternalId, unknownExternalId } from './external-ids.js';
import type { Model } from './model.js';
import { flushAll } from './recompute.js';
import { Recordset } from './recordset.js';
import type { Registry } from './registry.js';
import type { Transaction } from './transaction.js';
import { asIds, type Values } from './values.js';

export const SUPERUSER_ID = 1;

/** Who is acting, in which context and transaction. */
export class Environment {
  /** @internal */
  readonly transaction: Transaction;
  /** @internal */
  readonly registry: Registry;
  readonly uid: number;
  /** Whether access rights and record rules are lifted. */
  readonly su: boolean;
  readonly context: Readonly<Values>;
  /** The language of translated values, unless it is the English that they are stored in. @internal */
  readonly translation: string | undefined;
  #otherMode: Environment | undefined;
  #view: string | undefined;

  /** @internal */
  constructor(transaction: Transaction, uid: number, context: Values = {}, su = false) {
    this.transaction = transaction;
    this.registry = transaction.registry;
    this.uid = uid;
    this.su = su || uid === SUPERUSER_ID;
    this.context = context;
    this.translation = typeof context.lang === 'string' && context.lang !== 'en_US' ? context.lang : undefined;
  }

  /** The same for environments that see the same values in fields that are not stored in a row. @internal */
  get view(): string {
    const { active_test: activeTest, allowed_company_ids: companies, tz, bin_size: binSize } = this.context;
    this.#view ??= JSON.stringify([this.uid, this.su, this.translation, activeTest, companies, tz, binSize]);
    return this.#view;
  }

  get lang(): string {
    return this.translation ?? 'en_US';
  }

  /** The context's time zone, else the user's. */
  get timeZone(): string {
    return (typeof this.context.tz === 'string' && this.context.tz) || this.user.text('tz') || 'UTC';
  }

  get user(): Recordset {
    return this.sudo().model('res.users').browse(this.uid);
  }

  /** The companies that the context has switched on; by default all of the user's. */
  get companies(): Recordset {
    const chosen = asIds(this.context.allowed_company_ids, 'allowed_company_ids');
    const own = (): readonly number[] => this.#ownCompanies('company_ids');
    if (!this.su && chosen.some((id) => !own().includes(id))) {
      throw new AccessError('The context names a company that you do not belong to.');
    }
    return this.model('res.company').browse(chosen.length ? chosen : own());
  }

  get company(): Recordset {
    const chosen = asIds(this.context.allowed_company_ids, 'allowed_company_ids').length > 0;
    return chosen ? this.companies.at(0) : this.model('res.company').browse(this.#ownCompanies('company_id'));
  }

  /** The empty recordset of a model. */
  model(name: string): Recordset {
    return new Recordset(this, this.registry.model(name), []);
  }

  /** @internal */
  records(model: Model, ids: readonly number[]): Recordset {
    return new Recordset(this, model, ids);
  }

  has(modelName: string): boolean {
    return this.registry.models.has(modelName);
  }

  /** The record behind an external id, if it exists. */
  find(xmlid: string): Recordset | undefined {
    const target = findExternalId(this, xmlid);
    if (!target || !this.has(target.model)) return undefined;
    const record = this.model(target.model).browse(target.id).exists();
    return record.length ? record : undefined;
  }

  ref(xmlid: string): Recordset {
    const record = this.find(xmlid);
    if (!record) throw unknownExternalId(xmlid);
    return record;
  }

  hasGroup(xmlid: string): boolean {
    const id = this.memo(`group ${xmlid}`, () => findExternalId(this, xmlid)?.id);
    return id === undefined ? this.#hasNewGroup(xmlid) : groupIdsOf(this).has(id);
  }

  /** Whether this is the superuser or a member of Settings. */
  get isSystem(): boolean {
    return this.su || this.hasGroup('base.group_system');
  }

  sudo(su = true): Environment {
    if (su === this.su || this.uid === SUPERUSER_ID) return this;
    this.#otherMode ??= new Environment(this.transaction, this.uid, this.context, su);
    return this.#otherMode;
  }

  withUser(uid: number): Environment {
    return new Environment(this.transaction, uid, this.context);
  }

  /** Adds to the context. */
  withContext(values: Values): Environment {
    return this.replaceContext({ ...this.context, ...values });
  }

  replaceContext(context: Values): Environment {
    return new Environment(this.transaction, this.uid, context, this.su);
  }

  /**
   * Keeps a result across requests, until a record of a `cached` model changes. It must hold no recordset.
   * With `source`, changes that this process makes to any other model leave it.
   * @internal
   */
  memo<Result>(key: string, make: () => Result, source?: string): Result {
    return this.registry.memo.get(key, make, source);
  }

  /** The operator's setting `INLAY_<name>`, for a module's own use. */
  setting(name: string): string | undefined {
    return this.transaction.settings.variables[`INLAY_${name}`] || undefined;
  }

  /** Computes what is pending and sends all changes to the database. */
  flush(): void {
    flushAll(this);
  }

  /**
   * Does all that is left for the end of the transaction, short of the commit.
   * @internal
   */
  finish(): void {
    const { beforeCommit } = this.transaction;
    this.flush();
    for (let hook = beforeCommit.shift(); hook; hook = beforeCommit.shift()) {
      hook();
      if (!beforeCommit.length) this.flush();
    }
  }

  /** Flushes, and forgets all that was read. */
  invalidate(): void {
    this.flush();
    this.transaction.cache.clear();
  }

  #ownCompanies(field: string): readonly number[] {
    return this.memo(`${field} of ${this.uid}`, () => this.replaceContext({}).user.related(field).ids);
  }

  // An external id can be made without a change to a `cached` model, so its absence must not be remembered.
  #hasNewGroup(xmlid: string): boolean {
    this.registry.memo.delete(`group ${xmlid}`);
    return groupIdsOf(this).has(findExternalId(this, xmlid)?.id ?? 0);
  }
}
