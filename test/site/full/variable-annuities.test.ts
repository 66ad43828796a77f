import {expect, test} from "vitest";
import {withdrawalFee} from "../../../src/lib/index.js";
import {open} from "../harness/index.js";

const TASK = '.task[data-job="hedge"]';

test("the runs give the library's answers, and can be cancelled, superseded and refused", async () => {
  const {page, settle, text, problems} = await open("pages/variable-annuities.html");
  const {fee} = withdrawalFee(Math.expm1(0.05), {withdrawal: 0.1, volatility: 0.25, scenarios: 20_000});
  for (const figure of ["634.15", "10,395.82", (fee * 1e4).toFixed(2)]) expect(await text()).toContain(figure);

  const paths = page.locator('input[type="text"][name="paths"]');
  const underWay = () => page.locator(`${TASK}[data-state="running"] progress[value]`).waitFor();
  await paths.fill("300000");
  await underWay();
  await page.locator(TASK).getByRole("button", {name: "Cancel"}).click();
  await settle();
  await expect.poll(() => text(TASK)).toContain("Cancelled");
  expect(await text()).not.toContain("With no hedge");

  await page.locator(TASK).getByRole("button", {name: "Run again"}).click();
  await underWay();
  await paths.fill("200");
  await settle();
  await expect.poll(text).toContain("With no hedge, in 200 scenarios");

  await paths.fill("400000");
  await expect.poll(() => text('[data-field="paths"] .field-error')).toContain("1,000,000,000 steps × scenarios");
  expect(await problems()).toEqual([]);
});
