// Looking into the browser's database, and opening more tabs on it.
import type {Page} from "playwright-core";
import {site} from "./harness/index.js";

export const MY_WORK = "pages/my-work.html";

/** Every record in the database. The page must have opened it already. */
export async function stored(page: Page) {
  const texts = await page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open("life-contingencies"));
    const all = await answer(database.transaction("texts").objectStore("texts").getAll());
    database.close();
    return all;
  });
  return texts.filter(Boolean).map((text) => JSON.parse(text));
}

/** Another tab of the same browser, with a sessionStorage of its own. */
export async function newTab(page: Page, path: string): Promise<Page> {
  const address = new URL(path, site.url).href;
  const [tab] = await Promise.all([
    page.context().waitForEvent("page", {timeout: 90_000}),
    page.evaluate((url) => void window.open(url, "_blank", "noopener"), address)
  ]);
  tab.setDefaultTimeout(90_000);
  return tab;
}

/** Makes the database refuse every write, as it does when the disk is full. */
export function fillDatabase(): void {
  IDBObjectStore.prototype.put = () => {
    throw new DOMException("Full", "QuotaExceededError");
  };
}

/** The names of one kind on the page "My work". */
export const listed = (page: Page, kind: string) => page.locator(`[data-kind=${kind}] h3`).allTextContents();
