import {expect, test} from "vitest";
import {open} from "../harness/index.js";

test("the link that makes the three bases the same leaves no profit in any year", async () => {
  const {page, settle, text, problems} = await open("pages/profit-testing.html");
  expect(await text("main")).toContain("which beats the hurdle of 12%");
  await page.getByRole("link", {name: "make all three bases the same"}).click();
  await page.waitForURL(/held=unfloored/);
  await settle();
  await expect.poll(() => text("main")).toContain("There is no profit or loss in any year");
  expect(await problems()).toEqual([]);
});
