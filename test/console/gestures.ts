// What a user does, in the words of the tests.
import type { Locator, Page } from 'playwright-core';

type Place = Page | Locator;

export const button = (place: Place, name: string | RegExp): Locator =>
  place.getByRole('button', { name, exact: true });
export const widget = (place: Place, name: string): Locator => place.locator(`.o_field_widget[name="${name}"]`);
export const input = (place: Place, name: string): Locator =>
  widget(place, name).locator('input:not([aria-hidden]), select').first();
export const column = (place: Place, name: string): Locator => place.locator(`.o_data_row td[name="${name}"]`);
export const row = (place: Place, text: string): Locator => place.locator('.o_data_row', { hasText: text });
export const dialog = (page: Page): Locator => page.getByRole('dialog').last();
export const crumbs = (page: Page): Locator => page.locator('.o_breadcrumb :is(button, h1)');

/** Types into a relation's box, and takes a suggestion. */
export async function pick(place: Place, name: string, text: string, option = text): Promise<void> {
  await input(place, name).fill(text);
  await place.getByRole('option', { name: option, exact: true }).click();
}

export async function save(page: Page): Promise<void> {
  await page.locator('.o_form_button_save').click();
  await page.locator('.o_form_saved').waitFor();
}

export async function fromMenu(page: Page, menu: string, entry: string): Promise<void> {
  await button(page, menu).click();
  await button(page.locator('.menu'), entry).click();
}

/** Fills the row that is being edited by keyboard alone, and ends it with Enter. */
export async function typeRow(page: Page, ...cells: string[]): Promise<void> {
  for (const [index, text] of cells.entries()) {
    await page.keyboard.type(text);
    await page.keyboard.press(index < cells.length - 1 ? 'Tab' : 'Enter');
  }
}

/** Drops near the top of the target. */
export async function drag(page: Page, from: Locator, to: Locator): Promise<void> {
  await from.hover();
  await page.mouse.down();
  const { x, y, width } = await to.boundingBox();
  await page.mouse.move(x + width / 2, y + 4, { steps: 3 });
  await page.mouse.up();
}
