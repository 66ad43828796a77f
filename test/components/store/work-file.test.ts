import {expect, test} from "vitest";
import {scratchpadKind} from "../../../src/components/scratchpad/scratchpad-draft.js";
import {editing} from "../../../src/components/store/editing.js";
import {restoreWork, workFile} from "../../../src/components/store/work-file.js";
import {tableShelf} from "../../../src/components/tables/shelf.js";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {digest} from "../../../src/lib/numeric/digest.js";
import {browser, cells, names, written} from "./browser.js";

const table = lifeTable({name: "Office", sex: "female", firstAge: 40, qx: [0.001, 0.002, 1]});
const settled = (shelves) => Promise.all(shelves.map((shelf) => shelf.settled()));

async function saved() {
  const {tab} = browser();
  const shelves = [await tab(scratchpadKind), await tab(tableShelf.kind)];
  shelves[0].put({cells: ["1 + 1"], finished: true}, {name: "Sums", changed: 1e12});
  shelves[1].put(table);
  await settled(shelves);
  return {shelves, text: workFile(shelves.map((shelf) => ({shelf, contents: shelf.contents()})))};
}

async function emptied(shelves) {
  for (const shelf of shelves) for (const kept of shelf.contents().kept) shelf.remove(kept);
  await settled(shelves);
}

/** The file with other records, and a checksum to match. */
function holding(text, change) {
  const file = JSON.parse(text);
  const records = change(file.records);
  return JSON.stringify({...file, records, checksum: digest(records)});
}

test("what was saved comes back once, with its names and dates, and its code waits for Run", async () => {
  const {shelves, text} = await saved();
  await emptied(shelves);
  expect(restoreWork(text, shelves).added).toHaveLength(2);
  expect(restoreWork(text, shelves)).toEqual({added: [], same: 2, skipped: 0});
  await settled(shelves);
  expect(shelves[0].contents().kept).toMatchObject([{name: "Sums", value: cells("1 + 1"), row: {changed: 1e12}}]);
  expect(shelves[1].contents().kept.map(({value}) => value)).toEqual([table]);
});

test("restoring writes over nothing that has changed since", async () => {
  const {shelves, text} = await saved();
  const draft = editing(shelves[0], () => {});
  draft.open(shelves[0].contents().kept[0]);
  draft.edit(cells("2 + 2"));
  shelves[1].rename(shelves[1].contents().kept[0], "Renamed");
  restoreWork(text, shelves);
  restoreWork(text, shelves);
  await settled(shelves);
  expect(shelves.map(names)).toEqual([["Sums", "Sums (restored)"], ["Renamed"]]);
  expect(written(shelves[0])).toEqual(["1 + 1", "2 + 2"]);
});

test.each([
  ["empty", () => ""],
  ["cut short", (text) => text.slice(0, -30)],
  ["not what was saved", (text) => text.replace("1 + 1", "1 + 7")],
  ["not what was saved", (text) => holding(text, (records) => [...records, null])],
  ["newer release", (text) => text.replace('"version":1', '"version":2')],
  ["not a file that was saved from My work", () => "age,qx\n40,0.001"],
  ["It is a basis", () => '{"format": "life-contingencies/basis"}'],
  ["Record 2 of the file", (text) => holding(text, ([pad, one]) => [pad, {...one, key: "own-000000000000"}])]
])("a file is refused whole with the words “%s”", async (words, spoil) => {
  const {shelves, text} = await saved();
  await emptied(shelves);
  expect(() => restoreWork(spoil(text), shelves)).toThrow(words);
  expect(shelves.flatMap(names)).toEqual([]);
});

test("records of a later version or an unknown kind are counted, and the rest are restored", async () => {
  const {shelves, text} = await saved();
  await emptied(shelves);
  const later = ([pad, one]) => [{...pad, record: {...pad.record, version: 2}}, {...pad, kind: "poem"}, one];
  expect(restoreWork(holding(text, later), shelves)).toMatchObject({skipped: 2, added: [{isBeside: false}]});
  await settled(shelves);
});
