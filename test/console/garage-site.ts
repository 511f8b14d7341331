import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { type Console, openConsole } from '../support/browser.js';
import { GARAGE, stock } from './garage.js';

interface Garage {
  site: Console;
  /** The administrator's page. It is shared, so that its scripts are fetched once. */
  page: Page;
  jobs: number[];
  stages: number[];
  read(id: number, ...fields: string[]): Promise<unknown[]>;
}

/** Gives every test of a file the same records afresh, and fails any test during which the browser logs an error. */
export function useGarage(): Garage {
  const garage = {} as Garage;
  garage.read = async (id, ...fields) => {
    const [values] = await garage.site.call('x_job', 'read', [[id], fields]);
    return fields.map((name) => values[name]);
  };
  beforeAll(async () => {
    garage.site = await openConsole();
    await garage.site.deploy(GARAGE);
    garage.page = await garage.site.open();
    garage.page.on('dialog', (question) => question.accept());
  });
  beforeEach(async () => {
    await garage.page.goto('about:blank');
    Object.assign(garage, await stock(garage.site));
  });
  afterEach(() => expect(garage.site.errors.splice(0)).toEqual([]));
  afterAll(() => garage.site.close());
  return garage;
}
