import {expect, test} from "vitest";
import {open} from "../harness/index.js";

test("a premium in the grid opens into its working, and the link remembers it", async () => {
  const {page, settle, text, problems} = await open("pages/us-term.html");
  expect(await text("main")).toContain("reproduces 44 of the 44 figures");
  await page.getByRole("button", {name: "1,696.54"}).click();
  await page.getByText("Premium for a woman aged 60").first().waitFor();
  await settle();
  await expect.poll(() => text(".working-value")).toContain("1,696.54");
  await expect.poll(() => page.url()).toContain("age=60&sex=female");
  await expect.poll(() => page.evaluate(() => document.activeElement!.textContent)).toBe("1,696.54");
  expect(await problems()).toEqual([]);
});
