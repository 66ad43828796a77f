import {expect, test} from "vitest";
import {changeInputs, differencesFromFreshLoad} from "./harness/fresh-load.js";
import {open} from "./harness/index.js";

/** full/fresh-load.test.ts does this for every page with a form, and with many more changes. full/audits opens every page. */
const CHANGED = ["index.html", "pages/reserves.html", "pages/universal-life.html"];

test.each(CHANGED)("%s is sound, and after changes it matches a fresh load of its address", async (path) => {
  const visit = await open(path);
  expect(await visit.problems()).toEqual([]);
  await changeInputs(visit, 1);
  expect(await differencesFromFreshLoad(visit, open)).toEqual([]);
});
