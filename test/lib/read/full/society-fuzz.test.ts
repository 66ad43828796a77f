import fc from "fast-check";
import {expect, test} from "vitest";
import {InputError} from "../../../../src/lib/input/input-error.js";
import {xtbmlTables} from "../../../../src/lib/read/society/index.js";
import {csv, exportTables, type File, grid, list, xml} from "../society-files.js";

const ROWS = [
  [0.001, 0.002],
  [null, 0.004],
  [0.005, 0]
];
const FILES: File[] = [
  {tables: [list(98, [0.3, 0.5, 1, 0])]},
  {tables: [grid(40, ROWS), list(42, [0.01, 0.02])]},
  {id: 2360, tables: [grid(40, ROWS), list(42, [0.01, 0.02])]},
  {id: 3601, tables: [grid(195, ROWS), list(195, [0.01, 0.02])]},
  {content: [57, "Life Table"], tables: [list(0, [100, 60, 0])]},
  {
    tables: [
      grid(
        40,
        [
          [1.1, 2],
          [3, 4]
        ],
        {axes: ["Age", "Year"], columns: [1990, 1991], scaling: 3}
      )
    ]
  },
  {tables: [list(40, [0.1, 0.2], {description: "Select Age"}), list(41, [0.2, 1], {description: "Ultimate Age"})]}
];

const PIECES = [
  "",
  "0",
  "1",
  "-1",
  "2",
  "41",
  "200",
  "201",
  "1990",
  "1e999",
  "1e-320",
  "0.5",
  "Age",
  "Duration",
  "Axis",
  "Y",
  "<",
  ">",
  '"',
  ",",
  "\n",
  "&#0;",
  "<!--",
  "__proto__"
];

/** Replaces a number, a word or a sign, or drops or repeats a line. */
const mutation = fc.tuple(
  fc.constantFrom(/\d[\d.]*/g, /\d[\d.]*/g, /\w+|\W/g, /.*\n/g),
  fc.nat(),
  fc.constantFrom(...PIECES, null)
);

test.each([
  ["XTbML", xml, xtbmlTables],
  ["export", csv, exportTables]
])("a damaged %s file ends in sound tables or an InputError", (_, write, read) => {
  const ends = {read: 0, refused: 0};
  const property = fc.property(
    fc.constantFrom(...FILES.map(write)),
    fc.array(mutation, {minLength: 1, maxLength: 4}),
    (original, mutations) => {
      const text = mutations.reduce((before, [pattern, pick, piece]) => {
        const found = [...before.matchAll(pattern)];
        const {0: old, index} = found[pick % found.length];
        return before.slice(0, index) + (piece ?? old + old) + before.slice(index + old.length);
      }, original);
      let tables;
      try {
        tables = read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error).toMatchObject({field: "file", message: expect.not.stringMatching(/undefined|NaN|^$/)});
        ends.refused++;
        return;
      }
      if (!tables) return;
      expect(new Set(tables.map(({name}) => name)).size).toBe(tables.length || 1);
      const rates = tables.flatMap(({qx, select}) => [...qx, ...(select?.qx.flat() ?? [])]);
      expect(rates.every((q) => q === null || (q >= 0 && q <= 1))).toBe(true);
      ends.read++;
    }
  );
  fc.assert(property, {seed: 1693, numRuns: 1500});
  expect(Math.min(ends.read, ends.refused)).toBeGreaterThan(100);
});
