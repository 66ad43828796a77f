import {expect, test} from "vitest";
import {open} from "../harness/index.js";

const BOOK = {
  name: "extract.csv",
  mimeType: "text/csv",
  buffer: Buffer.from(
    "Policy,DOB,Sex,Sum assured,Premium,Plan,Status,Rider sum\n" +
      "1,03/04/1980,M,1000,0,W1,Active,50\n2,11/02/1975,F,500,0,Whole life,Active,0\n3,01/01/1970,M,700,0,20 Year Term,Lapsed,0"
  )
};
const SLOW = {timeout: 60_000};

async function settle(page, shown) {
  const column = (name) => page.getByRole("group", {name: `Column ${name}`});
  await shown().toContain("bears on the value");
  await column("Rider sum").getByLabel("Taken as").selectOption({label: "Not used"});
  await shown().toContain("Give the valuation date");
  await page.getByLabel("Valuation date of the file").fill("2026-12-31");
  await shown().toContain("the day or the month");
  await column("DOB").getByLabel("Order").selectOption({label: "Day first"});
  await shown().toContain("not a product that is known");
  await column("Plan").getByLabel("“W1” means").selectOption({label: "Whole-life insurance"});
  await shown().toContain("3 rows read, 2 taken, 1 left out");
}

test("a refused file is settled on the page, and its layout is kept for the next", {timeout: 180_000}, async () => {
  const query = "curve=flat&rate=0&lapse=0&acquisition=0&maintenance=0&premiumShare=0";
  const {page, text, problems} = await open(`pages/best-estimate.html?${query}`);
  const shown = () => expect.poll(() => text(".book"), SLOW);
  await page.getByLabel("Drop a policy file").setInputFiles(BOOK);
  await settle(page, shown);
  await shown().toContain("a best estimate of €1,500.00");
  await page.getByRole("button", {name: "Keep this layout"}).click();
  await page.reload();
  await page.getByLabel("Drop a policy file").setInputFiles(BOOK);
  await shown().toContain("Give the valuation date");
  await page.getByLabel("Valuation date of the file").fill("2026-12-31");
  await shown().toContain("a best estimate of €1,500.00");
  expect(await problems()).toEqual([]);
});

test("the report page settles a file in the same way", {timeout: 180_000}, async () => {
  const {page, text} = await open("pages/report.html");
  await page.locator("[data-part=policies] > summary").click();
  await page.locator("[data-part=policies] input[type=file]").setInputFiles(BOOK);
  await settle(page, () => expect.poll(() => text("[data-part=policies]"), SLOW));
  expect(await text("[data-part=policies]")).toContain("holds 2 rows of policies");
});
