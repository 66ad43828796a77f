import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {reportKind} from "../../../src/components/report/stored-draft.js";
import {scratchpadKind} from "../../../src/components/scratchpad/scratchpad-draft.js";
import {editing} from "../../../src/components/store/editing.js";
import {curveShelf, tableShelf} from "../../../src/components/tables/shelf.js";
import {browser, names} from "./browser.js";

/** localStorage, as the pages of version 0.1 left it. */
const RELEASED = JSON.parse(readFileSync("test/components/store/version-0.1.json", "utf8"));
const [DRAFT, TABLE] = ["life-contingencies:draft", "life-contingencies:table:own-c261ae9842f4"];
const history = JSON.parse(RELEASED[DRAFT]);
const KINDS = [reportKind, scratchpadKind, tableShelf.kind, curveShelf.kind];
const TITLES = [9, 10, 8, 7, 6, 5, 4, 3, 2, 1].map((k) => `Draft ${k}`);

function upgraded() {
  const machine = browser();
  Object.assign(localStorage, RELEASED);
  sessionStorage.setItem(DRAFT, RELEASED[DRAFT]);
  return machine;
}

test("everything comes over whole and once, with the draft that was in the form first", async () => {
  const {tab} = upgraded();
  await Promise.all([...KINDS, ...KINDS].map(tab));
  expect({...localStorage, ...sessionStorage}).toEqual({});
  const shelves = await Promise.all(KINDS.map(tab));
  expect(shelves.map(names)).toEqual([TITLES, ["My sums"], ["Office"], ["Year end"]]);
  const [reports, pads, tables, curves] = shelves.map((shelf) => shelf.contents().kept);
  expect(reports.map(({value}) => value)).toEqual(expect.arrayContaining(history.drafts));
  expect(pads[0].value).toEqual({cells: ["// My sums\n6 * 7"], finished: true});
  expect(tables[0]).toMatchObject({key: "own-c261ae9842f4", value: {qx: JSON.parse(RELEASED[TABLE]).qx}});
  expect(curves[0].key).toBe("own-6e455ca9860c");
});

test("an old tab that writes again adds its new writing, and undoes neither an edit nor a deletion", async () => {
  const {tab} = upgraded();
  const shelf = await tab(reportKind);
  const [first, second] = shelf.contents().kept;
  const draft = editing(shelf, () => {});
  draft.open(first);
  draft.edit({...first.value, typed: {title: "Edited here"}});
  shelf.remove(second);
  await shelf.settled();
  localStorage.setItem(DRAFT, RELEASED[DRAFT].replaceAll("Draft 3", "Edited there"));
  expect(names(await tab(reportKind)).sort()).toEqual(["Edited here", "Edited there", ...TITLES.slice(2)].sort());
});

test("a tab's own copy is taken as well as the browser's", async () => {
  const {tab} = upgraded();
  sessionStorage.setItem(DRAFT, RELEASED[DRAFT].replaceAll("Draft 9", "In this tab"));
  sessionStorage.setItem(TABLE, RELEASED[TABLE].replace("Office", "Renamed when full"));
  expect(names(await tab(reportKind))).toEqual(["In this tab", ...TITLES]);
  expect(names(await tab(tableShelf.kind))).toEqual(["Renamed when full"]);
});

test.each(["block", "fill"])(
  "nothing is removed while the database refuses it (%s), and it can be used",
  async (how) => {
    const machine = upgraded();
    const refusal = machine[how]();
    const shelves = await Promise.all(KINDS.map(machine.tab));
    expect(shelves.map((shelf) => names(shelf).length)).toEqual([10, 1, 1, 1]);
    expect({...localStorage}).toEqual(RELEASED);
    refusal.mockRestore();
    expect(names(await machine.tab(reportKind))).toEqual(TITLES);
    expect(localStorage.getItem(DRAFT)).toBeNull();
  }
);

test.each([
  ["newer release", (text) => text.replace('"version":1', '"version":2')],
  ["damaged", (text) => text.slice(0, -20)]
])("a record that is said to be %s is left as it is until it is discarded", async (words, spoil) => {
  const {tab} = browser();
  const spoilt = Object.fromEntries(Object.entries(RELEASED).map(([key, text]) => [key, spoil(text)]));
  Object.assign(localStorage, spoilt);
  const shelves = await Promise.all(KINDS.map(tab));
  expect(shelves.flatMap(names)).toEqual([]);
  const left = shelves.flatMap((shelf) => shelf.contents().unreadable);
  expect(left.map(({text}) => text).sort()).toEqual(Object.values(spoilt).sort());
  for (const {reason} of left) expect(reason).toContain(words);
  expect({...localStorage}).toEqual(spoilt);
  for (const {discard} of left) discard();
  await Promise.all(shelves.map((shelf) => shelf.settled()));
  expect({...localStorage}).toEqual({});
});
