import {createHash} from "node:crypto";
import fc from "fast-check";
import {expect, test} from "vitest";
import {improvementScale, life, readScales} from "../../../src/lib/index.js";
import {fingerprint} from "../../../src/lib/mortality/fingerprint.js";
import {decodeScale, encodeScale} from "../../../src/lib/stored/scale-record.js";
import {scaleCsv} from "../../../src/views/scale-tables.js";

const VERSION_1 = {
  format: "life-contingencies/scale",
  version: 1,
  name: "Made up",
  sex: "female",
  notes: ["A note."],
  firstAge: 60,
  firstYear: 2021,
  rates: [[0.01, -0.002]]
};

test("a scale is a frozen copy of its rates", () => {
  const rates = [[0.01, 0.02]];
  const scale = improvementScale({firstAge: 50, firstYear: 2020, rates});
  rates[0][0] = 0.5;
  expect(scale).toMatchObject({lastAge: 50, lastYear: 2021, rates: [[0.01, 0.02]]});
  expect([scale, scale.rates, scale.rates[0]].every(Object.isFrozen)).toBe(true);
  expect(() => life(scale as never, 50)).toThrow(/has no death rates/);
});

test.each([
  [{rates: []}, /must be a list/],
  [{firstAge: 60, rates: [0.01, 1.5]}, /age 61, as a fraction.*not 1\.5/],
  [{firstYear: 2020, rates: [[0.01, NaN]]}, /age 0 in 2021/],
  [{firstYear: 2020, rates: [[0.01, 0.01], [0.01]]}, /age 1 has 1/],
  [{rates: [[0.01, 0.01]]}, /needs the firstYear/],
  [{firstYear: 20, rates: [0.01]}, /calendar year/],
  [{firstAge: 200, rates: [0, 0]}, /last age/]
])("%j is refused", (options, message) => expect(() => improvementScale(options)).toThrow(message));

test("the fingerprint is that of the ages, years and rates", () => {
  const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");
  expect(fingerprint(decodeScale(VERSION_1))).toBe(sha256('["scale",60,2021,[[0.01,-0.002]]]'));
  expect(fingerprint(improvementScale({rates: [0.01, 0]}))).toBe(sha256('["scale",0,null,[[0.01],[0]]]'));
});

test("a record of version 1 opens whole, and a newer or damaged one not at all", () => {
  expect(encodeScale(decodeScale(VERSION_1))).toEqual(VERSION_1);
  expect(() => decodeScale({...VERSION_1, version: 2})).toThrow(/newer release/);
  expect(() => decodeScale({...VERSION_1, rates: [[2, 0]]})).toThrow(/not 2/);
});

test("an exported scale reads back with the same fingerprint", async () => {
  const rate = fc.oneof(fc.constant(0), fc.double({min: -0.3, max: 0.3, noNaN: true}));
  const rates = fc
    .integer({min: 1, max: 5})
    .chain((n) => fc.array(fc.array(rate, {minLength: n, maxLength: n}), {minLength: 1, maxLength: 8}));
  const readsBack = fc.asyncProperty(rates, fc.nat(100), fc.boolean(), async (rates, firstAge, dated) => {
    const scale = improvementScale({firstAge, rates, firstYear: dated || rates[0].length > 1 ? 2020 : undefined});
    expect((await readScales(scaleCsv(scale))).map(fingerprint)).toEqual([fingerprint(scale)]);
  });
  await fc.assert(readsBack, {seed: 1, numRuns: 100});
});
