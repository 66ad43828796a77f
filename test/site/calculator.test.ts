import {expect, test} from "vitest";
import {open} from "./harness/index.js";

const ENDOWMENT = "pages/calculator.html?product=endowment&benefit=1000&term=10&table=standard-ultimate&rate=5";
const headlines = (page) => page.locator(".workings > details > summary").allTextContents();

test("after a change, the figures and their working are those of a page opened with the new inputs", async () => {
  const {page, settle, text, problems} = await open(`${ENDOWMENT}&age=40`);
  const [first, second] = await page.locator(".workings > details > summary").all();
  await second.click();
  await second.click();

  await page.getByRole("slider", {name: "Age"}).first().fill("65");
  await settle();
  await expect.poll(() => headlines(page)).toEqual(await headlines((await open(`${ENDOWMENT}&age=65`)).page));

  // The Standard Ultimate Life Table gives 0.62650 for this endowment.
  await first.click();
  await expect.poll(async () => Number(await text(".working[open] tfoot td:last-child"))).toBeCloseTo(0.6265, 4);
  await second.click();
  await expect.poll(() => page.locator(".workings > .working[open] > .working-body").count()).toBe(2);
  await expect.poll(() => text(".workings > .working:nth-child(2) > .working-body")).toContain("626.50");

  await page.getByRole("slider", {name: "Age"}).first().fill("40");
  await settle();
  await expect.poll(() => text(".workings")).not.toContain("626.50");
  expect(await page.locator(".workings > .working[open]").count()).toBe(2);
  expect(await problems()).toEqual([]);
});

test("a figure comes and goes with the expenses", async () => {
  const {page, settle} = await open(ENDOWMENT);
  const net = await headlines(page);
  await page.locator('[name="gross"]').check();
  await settle();
  await expect.poll(() => headlines(page)).toEqual(await headlines((await open(`${ENDOWMENT}&gross=yes`)).page));
  expect(await headlines(page)).toHaveLength(net.length + 1);
  await page.locator('[name="gross"]').uncheck();
  await settle();
  await expect.poll(() => headlines(page)).toEqual(net);
});
