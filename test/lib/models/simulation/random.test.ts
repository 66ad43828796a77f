import fc from "fast-check";
import {expect, test} from "vitest";
import {aliasTable} from "../../../../src/lib/models/simulation/alias.js";
import {Random, xoshiro} from "../../../../src/lib/models/simulation/random.js";
import {binned, fanRow, sampleMoments} from "../../../../src/lib/models/simulation/sample-statistics.js";

const N = 100_000;
const sample = (draw) => Float64Array.from({length: N}, (_, k) => draw(k));

test("the generator gives the published outputs of xoshiro128** from the state 1, 2, 3, 4", () => {
  const words = new Int32Array(6);
  xoshiro(Int32Array.of(1, 2, 3, 4), words);
  expect([...new Uint32Array(words.buffer)]).toEqual([11520, 0, 5927040, 70819200, 2031721883, 1637235492]);
});

test("normal numbers have the moments and the tail of the normal distribution", () => {
  const random = new Random(3);
  const values = sample(() => random.normal());
  const {mean, variance} = sampleMoments(values);
  expect(Math.abs(mean)).toBeLessThan(4 / Math.sqrt(N));
  expect(Math.abs(variance - 1)).toBeLessThan(4 * Math.sqrt(2 / N));
  expect(Math.abs(values.filter((z) => z > 1.959964).length - 0.025 * N)).toBeLessThan(4 * Math.sqrt(0.025 * N));
});

test.each([
  ["streams", (k) => new Random(0, k)],
  ["seeds", (k) => new Random(k, 0)]
])("the first numbers of neighbouring %s are uniform and uncorrelated", (_, make) => {
  const z = sample((k) => (make(k).uniform() - 0.5) * Math.sqrt(12));
  expect(Math.abs(sampleMoments(z).mean)).toBeLessThan(4 / Math.sqrt(N));
  expect(sampleMoments(z).variance).toBeCloseTo(1, 1);
  expect(Math.abs(sampleMoments(z.map((value, k) => value * z[(k + 1) % N])).mean)).toBeLessThan(4 / Math.sqrt(N));
});

test("an alias table gives each outcome its share of the 2^32 words, and an impossible one none", () => {
  const weight = fc.oneof(
    fc.constant(0),
    fc.integer({min: 0, max: 12}).map((power) => 7 ** -power)
  );
  const property = fc.property(fc.array(weight, {maxLength: 200, size: "max"}), (others) => {
    const weights = [...others, 1];
    const total = weights.reduce((a, b) => a + b);
    const {lowBits, columns} = aliasTable(weights);
    const words = new Array(columns.length).fill(0);
    for (const [column, entry] of columns.entries()) {
      const under = (entry >>> 0) % 2 ** lowBits;
      words[column] += under;
      words[entry >>> lowBits] += 2 ** lowBits - under;
    }
    return words.every((count, k) => (weights[k] ? Math.abs(count - (weights[k] / total) * 2 ** 32) <= 1.001 : !count));
  });
  fc.assert(property, {seed: 1});
});

test("a word below its column's cut draws the column, and any other draws the column's alias", () => {
  const [words, drawn] = [new Int32Array(20_000), new Int32Array(20_000)];
  const table = aliasTable([3, 0, 1, 7, 2, 0.01]);
  new Random(5).fill(words);
  new Random(5).fill(drawn, table);
  const room = 2 ** table.lowBits;
  const expected = Array.from(new Uint32Array(words.buffer), (word) => {
    const column = Math.floor(word / room);
    const entry = table.columns[column] >>> 0;
    return word % room < entry % room ? column : Math.floor(entry / room);
  });
  expect([...drawn]).toEqual(expected);
});

test("a fan's percentiles are interpolated between the values", () => {
  expect(fanRow(3, Float64Array.of(100, 0))).toEqual({t: 3, p5: 5, p25: 25, p50: 50, p75: 75, p95: 95});
});

test("a histogram counts every value once, even when they are all the same", () => {
  for (const values of [[0], [5, 5, 5], [0, 0.3, 100], [-7, 1e15]]) {
    expect(binned(Float64Array.from(values)).bins.reduce((sum, {count}) => sum + count, 0)).toBe(values.length);
  }
});
