import {describe, expect, test} from "vitest";
import {contents} from "../../../scripts/site/contents.js";
import {chartFaults, gzippedSize, keyboardFaults, layoutShift, violations} from "../harness/audits.js";
import {open, site} from "../harness/index.js";

test("the sidebar lists every page of the site, and no other", () => {
  const listed = contents.flatMap(({pages}) => pages.map(({path}) => `${path.slice(1)}.html`));
  expect(site.pages).toEqual(["index.html", ...listed].sort());
});

const budgetOf = (path) => (/report\.html/.test(path) ? 1_000_000 : /scratchpad/.test(path) ? 900_000 : 450_000);

/** A tenth of what browsers call a good score. */
const STILL = 0.01;

describe.each(site.pages)("%s", (path) => {
  test("on a laptop it is sound, light, still and accessible, and its links lead somewhere", async () => {
    const {page, fetched, text, problems} = await open(path);
    expect(await problems()).toEqual([]);
    expect(await text("h1")).not.toBe("");
    expect.soft(await gzippedSize(fetched)).toBeLessThanOrEqual(budgetOf(path));
    const {total, moved} = await layoutShift(page);
    expect.soft(total, moved).toBeLessThan(STILL);
    expect.soft(await violations(page)).toEqual([]);
    expect.soft(await chartFaults(page)).toEqual([]);
    expect.soft(await keyboardFaults(page)).toEqual([]);

    const links = await page
      .locator("a[href]:not([download])")
      .evaluateAll((all) => all.map((link) => link.origin + link.pathname));
    const known = [site.url, ...site.pages.map((other) => site.url + other)];
    const local = links.filter((link) => link.startsWith(new URL(site.url).origin));
    expect(local.filter((link) => !known.includes(link))).toEqual([]);
  });

  test("on a phone in the dark it fits and is accessible, also with every panel open", async () => {
    const {page, settle, problems} = await open(path, {width: 360, colorScheme: "dark"});
    expect(await problems()).toEqual([]);
    await page.locator("main details").evaluateAll((panels) => panels.forEach((panel) => (panel.open = true)));
    await settle();
    expect(await problems()).toEqual([]);
    expect(await violations(page)).toEqual([]);
  });
});
