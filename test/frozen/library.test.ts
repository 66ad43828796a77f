import {expect, test} from "vitest";
import {libraryCases, publicNames} from "./cases/library.js";
import {checkFrozen, frozenIn} from "./check.js";
import {current} from "./subject.js";

const cases = libraryCases(current);

test("every released name is still public, and has a case", () => {
  const released: string[] = frozenIn("names");
  const names = publicNames(current);
  expect(released.filter((name) => !names.includes(name))).toEqual([]);
  expect(released.filter((name) => Object.keys(cases[name] ?? {}).length === 0)).toEqual([]);
});

checkFrozen("library", cases);
