import {expect, test} from "vitest";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {open, pagesMatching} from "../harness/index.js";
import {holding, keyOf, q, recordOf, run} from "../own-tables.js";

const select = {firstAge: 20, qx: run(20, 80).map((x) => [0.7 * q(x), 0.85 * q(x + 1)])};
const tables = [
  lifeTable({name: "Stops at 70 <img src=x> \\def", firstAge: 0, qx: run(0, 70).map(q)}),
  lifeTable({name: "=1+1 select <img src=x> \\def", firstAge: 22, qx: run(22, 110).map(q), select})
];

const pagesWithForms = await pagesMatching(/\bform\(/);

test.each(pagesWithForms)("%s answers a short table and a select one with results or a message", async (path) => {
  const {page, settle, problems} = await open(path, holding(Object.assign({}, ...tables.map(recordOf))));
  for (const table of tables) {
    const pickers = await page.locator(`select:has([value=${keyOf(table)}])`).all();
    for (const picker of pickers) await picker.selectOption(keyOf(table), {force: true});
    await settle();
    if (await page.locator("html.inputs-invalid").count()) {
      const messages = await page.locator(".field .field-error").allTextContents();
      // A message names the table, or the last age that it has.
      expect.soft(messages.join(""), table.name).toMatch(/<img src=x> \\def|\b70\b/);
    }
    expect.soft(await problems(), table.name).toEqual([]);
    expect(await page.locator("main img[src=x]").count()).toBe(0);
  }
});
