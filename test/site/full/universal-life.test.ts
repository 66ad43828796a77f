import {expect, test} from "vitest";
import {open} from "../harness/index.js";

test("a section that loses its answer drops its figures and says why, until the answer is back", async () => {
  const {page, text, problems} = await open("pages/universal-life.html");
  const enter = (name, typed) => page.locator(`input[name="${name}"]`).fill(typed);
  const YEAR_21 = "Cash value at the end of year 21";
  expect(await text()).toContain(YEAR_21);
  await enter("skip", "5-60");
  await expect.poll(text).toContain("The policy is not in force in year 21");
  expect(await text()).not.toContain(YEAR_21);
  await enter("skip", "");
  await enter("age", "63");
  await expect.poll(text).toContain("The least that lasts to age 95 is $");
  expect(await text()).toContain("Least premium, current");
  await enter("age", "40");
  await expect.poll(text).toContain(YEAR_21);
  expect(await text()).not.toContain("No answer");
  expect(await problems()).toEqual([]);
});
