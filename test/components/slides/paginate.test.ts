import fc from "fast-check";
import {expect, test} from "vitest";
import {columnGroups, LEAST_SCALE, paginate, type Kind, type Piece} from "../../../src/components/slides/paginate.js";

type Block = readonly [Kind, number, Partial<Piece>?];
const ROOM = 500;

/** Blocks of these heights, one under another. */
function stack(blocks: readonly Block[]): Piece[] {
  let top = 0;
  return blocks.map(([kind, height, more]) => ({kind, top, bottom: (top += height), ...more}));
}
const times = (count: number, block: Block): Block[] => Array(count).fill(block);
const sizes = (blocks: readonly Block[], kept?) => paginate(stack(blocks), ROOM, kept).map(({from, to}) => to - from);

test("what fits is one slide, and nothing is none", () => {
  expect(
    sizes([
      ["heading", 50],
      ["text", 200],
      ["text", 250]
    ])
  ).toEqual([3]);
  expect(sizes([])).toEqual([]);
});

test("a heading goes over to the slide of what it heads", () => {
  expect(
    sizes([
      ["text", 440],
      ["heading", 50],
      ["text", 440]
    ])
  ).toEqual([1, 2]);
});

test("a chart takes its sentence with it, and is drawn shorter to make room", () => {
  expect(
    sizes([
      ["text", 200],
      ["text", 200],
      ["chart", 400, {give: 100}]
    ])
  ).toEqual([1, 2]);
});

test("a sentence too long to share a slide with its chart goes before it", () => {
  expect(
    sizes([
      ["text", 450],
      ["chart", 450]
    ])
  ).toEqual([1, 1]);
});

test("each chart has a slide, however small", () => {
  expect(sizes(times(3, ["chart", 100]))).toEqual([1, 1, 1]);
});

test("a sentence that runs on into a formula stays with it", () => {
  expect(
    sizes([
      ["text", 250],
      ["lead-in", 200],
      ["formula", 150],
      ["text", 100]
    ])
  ).toEqual([1, 3]);
});

test("a long table leaves room for its headings on each slide, and shares its rows evenly", () => {
  expect(sizes(times(40, ["row", 25]))).toEqual([20, 20]);
  expect(sizes(times(42, ["row", 25, {above: 100}]))).toEqual([14, 14, 14]);
});

test("a box that fits a slide is not divided, and a long working begins one", () => {
  expect(
    sizes([
      ["other", 300],
      ["other", 150],
      ["other", 250, {place: "within"}]
    ])
  ).toEqual([1, 2]);
  expect(
    sizes([
      ["text", 100],
      ["other", 100, {place: "first"}],
      ["other", 100]
    ])
  ).toEqual([1, 2]);
});

test("results leave room for their progress bar, and two simulations do not share one", () => {
  const of = (job: string) => ({task: {job, height: 100}});
  expect(sizes(times(2, ["text", 250, of("a")]))).toEqual([1, 1]);
  expect(
    sizes([
      ["text", 50, of("a")],
      ["text", 50, of("b")]
    ])
  ).toEqual([1, 1]);
});

test("a kept slide holds its bounds while it fits, and then only its start", () => {
  expect(sizes(times(6, ["text", 100]), {from: 1, to: 3})).toEqual([1, 2, 3]);
  expect(
    sizes(
      [
        ["text", 100],
        ["text", 400],
        ["text", 400]
      ],
      {from: 1, to: 3}
    )
  ).toEqual([1, 1, 1]);
});

const kinds = fc.constantFrom<Kind>("heading", "text", "lead-in", "formula", "chart", "row", "total", "other");
const anyBlocks = fc.array(fc.tuple(kinds, fc.integer({min: 10, max: 700})), {minLength: 1, maxLength: 40});

test("every piece is on one slide, in order; a slide fits unless it has one block; and no heading is at a foot", () => {
  fc.assert(
    fc.property(anyBlocks, (blocks) => {
      const pieces = stack(blocks);
      const slides = paginate(pieces, ROOM).map(({from, to}) => pieces.slice(from, to));
      expect(slides.flat()).toEqual(pieces);
      for (const slide of slides) {
        const height = slide.at(-1)!.bottom - slide[0].top;
        if (height * LEAST_SCALE > ROOM) expect(slide.slice(0, -1).filter(({kind}) => kind !== "heading")).toEqual([]);
        if (pieces.at(-1)!.kind !== "heading") expect(slide.at(-1)!.kind).not.toBe("heading");
      }
    }),
    {seed: 1}
  );
});

test("a wide table's columns go in even groups, each with the first", () => {
  expect(columnGroups([50, 100, 100], 250)).toEqual([[0, 1, 2]]);
  expect(columnGroups([50, 100, 100, 100, 100], 350)).toEqual([
    [0, 1, 2],
    [0, 3, 4]
  ]);
  expect(columnGroups([50, 900, 100], 350)).toEqual([
    [0, 1],
    [0, 2]
  ]);
  expect(columnGroups([], 350)).toEqual([[]]);
});
