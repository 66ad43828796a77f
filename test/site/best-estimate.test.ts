import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {open} from "./harness/index.js";

test("a policy file is valued on the page's basis, again when that changes, and not at all with a bad row", async () => {
  const query = "curve=flat&rate=0&lapse=0&acquisition=0&maintenance=0&premiumShare=0";
  const {page, text, problems} = await open(`pages/best-estimate.html?${query}`);
  const give = (rows) =>
    page.getByLabel("Drop a policy file").setInputFiles({
      name: "book.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(`policy_id,age,sex,sum_assured,premium\n${rows}`)
    });
  const shown = () => expect.poll(() => text(".book"), {timeout: 30_000});

  await give("<b>1</b>,40,M,1000,0\n2,50,F,500,0");
  await shown().toContain("2 policies, with a best estimate of €1,500.00");
  expect(await text(".book")).toContain("<b>1</b>");
  await page.locator('input[name="claim"]').fill("10");
  await shown().toContain("€1,520.00");
  await give("1,40,M,1000,0\n2,5,F,500,0");
  await shown().toContain("line 3");
  expect(await text(".book")).not.toContain("Total");
  await give(Array.from({length: 300}, (_, k) => `€${k},40,M,1000,0`).join("\n"));
  await shown().toContain("The first 100 rows");
  const save = page.locator(".book").getByRole("button", {name: /CSV/});
  const [download] = await Promise.all([page.waitForEvent("download"), save.click()]);
  const lines = readFileSync(await download.path(), "utf8").split("\n");
  expect([lines[0], lines[300], lines.length]).toEqual([
    expect.stringMatching(/^\uFEFFpolicy_id,/),
    expect.stringMatching(/^€299,/),
    302
  ]);
  await page.getByRole("button", {name: "Try the sample"}).click();
  await shown().toContain("4 policies");
  expect(await problems()).toEqual([]);
});

test("a forfeit of savings is warned of, for the policy and for the file, until there is a surrender value", async () => {
  const {page, text} = await open("pages/best-estimate.html?product=endowment&premium=350&scale=sample");
  const warnings = () => page.getByText("taken to be paid nothing").filter({visible: true}).count();
  await page.getByRole("button", {name: "Try the sample"}).click();
  await expect.poll(warnings, {timeout: 30_000}).toBe(2);
  await page.locator('input[name="surrender"]').fill("90");
  await expect.poll(() => text("main")).toContain("Surrenders");
  await expect.poll(() => text(".book"), {timeout: 30_000}).toContain("4 policies");
  expect(await warnings()).toBe(0);
});
