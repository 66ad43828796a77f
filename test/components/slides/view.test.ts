import {expect, test} from "vitest";
import {nearest, queryOf, viewIn, type View} from "../../../src/components/slides/view.js";

const written = (view?: View) =>
  String(new URLSearchParams([...queryOf(view)].filter(([, text]) => text) as string[][]));
const read = (query: string) => viewIn(new URLSearchParams(query));

test("the start of a section is its number alone, and no number is no slides", () => {
  const start = {at: [2], columns: 0, open: [], inputs: 0};
  expect(written(start)).toBe("slide=3");
  expect(read("slide=3")).toEqual(start);
  expect([written(), read("age=40&slide-at=2")]).toEqual(["", undefined]);
});

test("a whole view goes into an address and comes back", () => {
  const view = {
    at: [3, 4, 0, 12],
    columns: 1,
    open: [
      [1, 2],
      [3, 4, 0]
    ],
    kept: [[3, 4, 0, 12]],
    inputs: 2
  };
  const query = "slide=4&slide-at=4.0.12&slide-columns=2&slide-open=1.2_3.4.0&slide-keep=3.4.0.12&slide-inputs=3";
  expect(written(view)).toBe(query);
  expect(read(query)).toEqual(view);
});

test("what cannot be read is left out", () => {
  const query = "slide=-4&slide-at=1..2&slide-open=x_2.1_&slide-keep=-1&slide-inputs=many&slide-columns=0";
  expect(read(query)).toEqual({at: [0], columns: 0, open: [[2, 1]], inputs: 0});
});

test("a place is found in the piece that holds it, at the first piece it holds, or just before where it was", () => {
  const paths = [
    [1, 0],
    [1, 2, 0],
    [1, 2, 1],
    [1, 10]
  ];
  const places = [[1], [1, 2], [1, 2, 1, 5], [1, 2, 7], [1, 3], [1, 11], [0, 4]];
  expect(places.map((place) => nearest(paths, place))).toEqual([0, 1, 2, 2, 2, 3, 0]);
});
