import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {type Cases, changes, type Figures, figuresOf, titled} from "./figures.js";

export const frozenIn = (file: string) =>
  JSON.parse(readFileSync(new URL(`results/${file}.json`, import.meta.url), "utf8"));

/** Declares a test for each case, against the results in that file. */
export function checkFrozen(file: string, cases: Cases): void {
  const frozen: Record<string, Figures> = frozenIn(file);
  const calls = new Map(titled(cases));
  test(`the cases of the ${file} are those that were recorded`, () => {
    expect([...calls.keys()].sort()).toEqual(Object.keys(frozen).sort());
  });
  for (const [title, call] of calls) {
    test(title, async () => expect(changes(frozen[title], figuresOf(await call()))).toEqual([]));
  }
}
