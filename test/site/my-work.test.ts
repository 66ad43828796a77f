import {expect, test} from "vitest";
import {open} from "./harness/index.js";
import {listed, MY_WORK, newTab, stored} from "./store.js";

test("writing in two tabs of the report page outlives them both, and is in My work", async () => {
  const {page, problems} = await open(MY_WORK);
  const one = await newTab(page, "pages/report.html");
  await one.locator("[name=title]").fill("Pricing note");
  await expect.poll(() => listed(page, "report")).toEqual(["Pricing note"]);
  const two = await newTab(page, "pages/report.html");
  await two.locator("[name=title]").waitFor();

  await one.locator("[name=purpose]").fill("An hour of writing.");
  await expect.poll(() => two.locator("[name=purpose]").inputValue()).toBe("An hour of writing.");
  await two.locator("[name=author]").fill("Second tab");
  await Promise.all([two.close(), one.close()]);

  const typed = {title: "Pricing note", purpose: "An hour of writing.", author: "Second tab"};
  await expect.poll(() => stored(page)).toMatchObject([{typed}]);
  expect(await problems()).toEqual([]);
});
