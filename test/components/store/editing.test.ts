import fc from "fast-check";
import {expect, test} from "vitest";
import {scratchpadKind} from "../../../src/components/scratchpad/scratchpad-draft.js";
import {editing} from "../../../src/components/store/editing.js";
import {patchBetween, patched} from "../../../src/components/store/journal.js";
import {browser, cells, names, written} from "./browser.js";

/** A browser that holds one draft, and a way to open it in a new tab. */
async function withDraft(options?, first = "start") {
  const machine = browser(options);
  const fresh = () => machine.tab(scratchpadKind);
  const maker = await fresh();
  const key = maker.put(cells(first));
  await maker.settled();
  async function editor() {
    const [shelf, heard] = [await fresh(), []];
    const draft = editing(shelf, (news) => news && heard.push(news));
    draft.open(shelf.find(key));
    return {shelf, draft, heard, type: (more) => draft.edit(cells(draft.value().cells[0] + more))};
  }
  return {...machine, key, fresh, editor};
}

test("a tab takes up another's writing, and adds to the same draft", async () => {
  const {editor, fresh} = await withDraft();
  const [one, two] = [await editor(), await editor()];
  one.type(" one");
  await one.shelf.settled();
  await two.shelf.settled();
  two.type(" two");
  expect(two.heard).toEqual(["changed"]);
  expect(written(await fresh())).toEqual(["start one two"]);
  expect({...localStorage}).toEqual({});
});

test("two tabs that write at the same moment each keep a version, and carry on in it", async () => {
  const {editor, fresh} = await withDraft();
  const [one, two] = [await editor(), await editor()];
  one.type(" one");
  two.type(" two");
  await one.shelf.settled();
  await two.shelf.settled();
  expect([...one.heard, ...two.heard]).toEqual(["copied"]);
  one.type("!");
  two.type("?");
  const later = await fresh();
  expect(written(later)).toEqual(["start one!", "start two?"]);
  expect(names(later).filter((name) => name.endsWith("(second version)"))).toHaveLength(1);
});

test("whatever three tabs do, and in whatever order, every word that was typed is kept", async () => {
  const step = fc.tuple(fc.nat(2), fc.constantFrom("type", "type", "save", "start saving", "close"));
  const property = fc.asyncProperty(fc.array(step, {minLength: 6, maxLength: 16}), async (steps) => {
    const {editor, fresh} = await withDraft();
    const tabs = [await editor(), await editor(), await editor()];
    const [words, saving] = [[], []];
    for (const [index, [k, action]] of steps.entries()) {
      if (action === "type") tabs[k].type(words[words.push(`<${index}>`) - 1]);
      else if (action === "save") await tabs[k].shelf.settled();
      else if (action === "close") tabs[k] = await editor();
      else saving.push(tabs[k].shelf.settled(), await new Promise(setImmediate));
    }
    await Promise.all(saving);
    const kept = written(await fresh());
    expect(words.filter((word) => !kept.join().includes(word))).toEqual([]);
    expect(new Set(kept).size).toBe(kept.length);
    expect({...localStorage}).toEqual({});
  });
  await fc.assert(property, {seed: 11, numRuns: 40});
});

test("the last keystroke outlives its tab, also in a draft too long for localStorage", async () => {
  const long = "x".repeat(300_000);
  const {editor, fresh, asksBeforeLeaving} = await withDraft({local: 2000, session: 0}, long);
  const {type, shelf} = await editor();
  type(" a");
  await shelf.settled();
  type(" b");
  type(" c");
  expect(asksBeforeLeaving()).toBe(false);
  expect(written(await fresh()).map((text) => text.replace(long, "long"))).toEqual(["long a b c"]);
});

test("a patch turns one text into the other", () => {
  const text = fc.array(fc.constantFrom("a", "b", "😀", "a".repeat(3000))).map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, text, (before, after) => patched(before, patchBetween(before, after)) === after),
    {seed: 11}
  );
});

test("a deletion does not take writing that it has not seen, and a deleted draft is kept again when edited", async () => {
  const {editor, fresh, key} = await withDraft();
  const [{type, shelf, heard}, other] = [await editor(), await fresh()];
  type(" more");
  await shelf.settled();
  other.remove(other.find(key));
  await other.settled();
  expect(written(other)).toEqual(["start more"]);
  other.remove(other.find(key));
  await other.settled();
  await shelf.settled();
  expect([heard, written(shelf)]).toEqual([["deleted"], []]);
  type(" again");
  expect(written(await fresh())).toEqual(["start more again"]);
});

test("a name that is given in one tab stays when another goes on writing", async () => {
  const {editor, fresh, key} = await withDraft();
  const [{type, shelf}, other] = [await editor(), await fresh()];
  other.rename(other.find(key), "Lecture 3");
  await other.settled();
  await shelf.settled();
  type(" more");
  expect(names(await fresh())).toEqual(["Lecture 3"]);
});

test.each([
  ["reserve", {}, false],
  ["tab", {local: 0}, true],
  ["page", {local: 0, session: 0}, true]
])("with the database full, a change is held in the %s, and goes in when there is room", async (place, room, asks) => {
  const {editor, fresh, fill, asksBeforeLeaving} = await withDraft(room);
  const {type, shelf, draft} = await editor();
  const full = fill();
  type(" more");
  await shelf.settled();
  expect([draft.place(), asksBeforeLeaving()]).toEqual([place, asks]);
  expect(written(await fresh())).toEqual([place === "page" ? "start" : "start more"]);
  full.mockRestore();
  await shelf.settled();
  expect([draft.place(), asksBeforeLeaving(), written(await fresh())]).toEqual(["browser", false, ["start more"]]);
});

test("a change that is too large does not hold up the others", async () => {
  const {fresh, fill, key} = await withDraft();
  const shelf = await fresh();
  fill(500);
  const [large, small] = [shelf.put(cells("x".repeat(1000))), shelf.put(cells("small"))];
  shelf.remove(shelf.find(key));
  await shelf.settled();
  expect([large, small, key].map((one) => shelf.find(one)?.place)).toEqual(["reserve", "browser", undefined]);
});

test("with no database at all, drafts last from visit to visit, and do not pile up", async () => {
  const {tab, block} = browser();
  block();
  const key = (await tab(scratchpadKind)).put(cells("0"));
  for (const text of ["1", "2", "3"]) {
    const shelf = await tab(scratchpadKind);
    const draft = editing(shelf, () => {});
    draft.open(shelf.find(key));
    draft.edit(cells(draft.value().cells[0] + text));
  }
  expect(written(await tab(scratchpadKind))).toEqual(["0123"]);
  expect(Object.keys(localStorage)).toHaveLength(1);
});

test("a record from a later release is listed with the reason, and an open tab does not write over it", async () => {
  const {editor, tab, fresh, key} = await withDraft();
  const {type, shelf} = await editor();
  const later = await tab({...scratchpadKind, encode: (value) => scratchpadKind.encode(value).replace(":1", ":2")});
  const draft = editing(later, () => {});
  draft.open(later.find(key));
  draft.edit(cells("newer"));
  await later.settled();
  await shelf.settled();
  type(" more");
  const after = await fresh();
  expect(written(after)).toEqual(["start more"]);
  expect(after.contents().unreadable).toMatchObject([{key, newer: true, text: expect.stringContaining("newer")}]);
});
