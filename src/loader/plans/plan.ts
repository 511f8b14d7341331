// What an upload does to an installation, as data. A dry run shows it, and a real one reports it.
import { hash } from 'node:crypto';
import type { Stake } from '../../orm/stakes.js';
import type { TestResult } from '../testing/run.js';

export type { Stake };

export interface FieldChange {
  name: string;
  /** As text for people. A script or a view is whole, so that it can be shown as a diff. */
  before: string;
  after: string;
  /** Somebody has changed the value since the module wrote it. */
  edited: boolean;
}

export interface Change {
  /**
   * `skip`: the version differs from a `noupdate` record, or may. `keep`: the version no longer has the record, and it
   * stays. `call`: a `<function>` runs, and what it does is not followed.
   */
  action: 'add' | 'change' | 'remove' | 'skip' | 'keep' | 'call';
  model: string;
  xmlid?: string;
  /** Such as `field x_shelf.x_depth`. */
  label: string;
  fields?: FieldChange[];
}

export interface ModulePlan {
  name: string;
  version: string;
  action: 'installed' | 'updated' | 'unchanged' | 'uninstalled';
  changes: Change[];
}

export interface Plan {
  modules: ModulePlan[];
  stakes: Stake[];
  /** The modules' own tests, if they were asked for. */
  tests?: TestResult[];
}

export function isEffective({ action }: Change): boolean {
  return action === 'add' || action === 'change' || action === 'remove';
}

/** Differs if the upload, or what it would find, differs. New values are left out: they may hold the time, or new ids. */
export function planDigest({ modules, stakes }: Plan, upload: Buffer): string {
  const found = JSON.stringify([modules, stakes], (key, value) => (key === 'after' ? undefined : value));
  return hash('sha256', `${hash('sha256', upload)} ${found}`).slice(0, 24);
}
