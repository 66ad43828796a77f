import {expect, test} from "vitest";
import {shocked} from "../../../src/lib/assumptions/shocked.js";
import * as lib from "../../../src/lib/index.js";
import {policyValuer} from "../../../src/lib/projection/books/best-estimates.js";
import {grf95, grm95} from "../../../src/lib/tables.js";
import {expectClose, expectRefusal} from "../arbitraries.js";

const {bestEstimates, life, project} = lib;
const basis = {table: grm95, interest: 0.03};
const valueOf = (row, more = {}) => bestEstimates([row], {...basis, ...more})[0].bestEstimate;

test("a book values what a policy says that it pays", () => {
  expect(valueOf({age: 65, benefit: 1000, pays: [lib.whileAlive(1)], premium: 0})).toBeCloseTo(14_961.23, 2);
});

test.each(["trem", "Term", "premium_term", "guarentee", "spouseage", "durations"])(
  "a book refuses the field %s",
  (slip) => {
    expectRefusal(() => valueOf({age: 65, benefit: 1000, premium: 0, [slip]: 10}), slip, /looks like a slip/);
  }
);

test("a book passes over a caller's own fields", () => {
  const row = {age: 65, benefit: 1000, premium: 0};
  expect(valueOf({...row, name: "A", agent: 4, team: "B", county: "Kent", notes: {a: 1}, benefits: "x"})).toBe(
    valueOf(row)
  );
});

test.each([
  [{reversion: 0.5}, "spouseAge", /spouse's age/],
  [{spouseAge: 60}, "reversion", /spouse's share/],
  [{reversion: 0.5, spouseAge: 60}, "spouseSex", /spouse cannot be valued.*no sex/]
])("an annuity with %j does not say enough of its spouse", (spouse, field, message) => {
  const row = {age: 65, sex: "male", product: "annuity", benefit: 1000, ...spouse};
  expectRefusal(() => valueOf(row, {table: {male: grm95, female: grf95}}), field, message);
});

test("an annuity in payment needs no premium, and never lapses", () => {
  const expected = 1200 * lib.annuity(life(grm95, 65), 0.03, {frequency: 12});
  for (const row of [{}, {defer: 10, duration: 12}]) {
    expectClose(valueOf({age: 65, product: "annuity", benefit: 1200, ...row}, {lapse: 0.5}), expected);
  }
  const experience = {life: life(grm95, 65), rate: 0.03, lapse: 0.5};
  const {rows} = lib.profitTest({product: "annuity", premium: 15}, {experience});
  expect(rows.map(({lapsing}) => lapsing)).not.toContainEqual(expect.toSatisfy(Boolean));
});

test("a purchase price that is taken as still to come is pointed out", () => {
  const notesOn = (row) => bestEstimates([{age: 65, product: "annuity", benefit: 1, premium: 15, ...row}], basis).notes;
  expect(notesOn({})).toEqual([expect.stringMatching(/In 1 row.*due today/)]);
  expect(notesOn({duration: 1})).toEqual([]);
});

test("a deferred annuity lapses only until it starts", () => {
  const policy = {product: "annuity", benefit: 1000, defer: 5, premium: 0};
  const [first] = project(life(grm95, 60), 0.03, policy, {lapse: 0.1});
  expectClose(first.pvBenefits, 0.9 ** 5 * 1000 * lib.annuity(life(grm95, 60), 0.03, {defer: 5}));
});

const endowment = {product: "endowment", benefit: 1000, term: 10, frequency: 12, premiumFrequency: 12};

test("lapses that are paid the whole reserve change no value", () => {
  const [x, sold] = [life(grm95, 40), {...endowment, premium: 60}];
  const [expected, lapsing] = [lib.reserve(x, 0.03, sold, 0), {lapse: 0.2, surrender: {share: 1}}];
  expectClose(project(x, 0.03, sold, lapsing)[0].liability, expected);
  expectClose(valueOf({...sold, age: 40, premium: 5}, lapsing), expected);
});

test("a listed surrender value is read between anniversaries, up to the maturity", () => {
  const x = life(lib.lifeTable({qx: [0, 0, 0]}), 0);
  const policy = {product: "pure-endowment", benefit: 240, term: 2, premium: 0};
  const stay = 0.9 ** (1 / 12);
  for (const surrender of [[0, 120], [0, 120, 240], {perBenefit: [0, 0.5]}]) {
    const rows = project(x, 0, policy, {lapse: 0.1, surrender});
    for (const month of [0, 5, 23]) expectClose(rows[month].surrenders, stay ** month * (1 - stay) * 10 * (month + 1));
  }
});

test("forfeiting savings is warned of, unless it was asked for", () => {
  const notesOn = (policy, options) => [
    ...project(life(grm95, 40), 0.03, policy, options).notes,
    ...bestEstimates([{...policy, age: 40, premium: 8}], {...basis, ...options}).notes
  ];
  expect(notesOn(endowment, {lapse: 0.1})).toEqual([0, 1].map(() => expect.stringMatching(/paid nothing/)));
  expect(notesOn(endowment, {lapse: 0.1, surrender: {share: 0}})).toEqual([]);
  expect(notesOn(endowment, {})).toEqual([]);
  expect(notesOn({...endowment, product: "term"}, {lapse: 0.1})).toEqual([]);
});

test("rating and improvement apply to a book as to one life, by sex or by any field", () => {
  const rates = Array.from({length: 30}, (_, age) => [0.03, 0.02, 0.01].map((rate) => rate - age / 4000));
  const improvement = {
    scale: lib.improvementScale({firstAge: 60, firstYear: 2021, rates}),
    baseYear: 2020,
    valuationYear: 2021
  };
  const rating = {by: "smoker", groups: {Y: {multiple: 2, ageShift: 1}, N: {}}};
  const row = {age: 65.25, sex: "male", smoker: "Y", product: "annuity", benefit: 1};
  const x = life(grm95, 65.25, {improvement, rating: rating.groups.Y});
  const more = {rating, improvement: {male: improvement, female: 0}};
  expectClose(valueOf(row, more), lib.annuity(x, 0.03, {frequency: 12}));
  expectClose(
    valueOf({...row, sex: "female", smoker: "N"}, more),
    lib.annuity(life(grm95, 65.25), 0.03, {frequency: 12})
  );
  expectRefusal(() => valueOf({...row, smoker: "?"}, more), "smoker", /rating only for "Y" and "N"/);
});

test("a shock does not reprice a missing premium", () => {
  const [row, net] = [
    {age: 40, benefit: 1000, term: 20},
    {...basis, missingPremium: "net"}
  ];
  const charged = lib.premium(life(grm95, 40), 0.03, {benefit: 1000, term: 20, frequency: 12, premiumFrequency: 12});
  const after = policyValuer(shocked(net, {mortalityMultiple: 1.15}), net).value(row, 0).bestEstimate;
  expectClose(after, valueOf({...row, premium: charged / 12}, {rating: {multiple: 1.15}}));
});

test("a profit test reserves for each state on the reserving basis, in the numbers that experience leaves", () => {
  const lives = (multiple) => [life(grm95, 65, {rating: {multiple}}), life(grf95, 62, {rating: {multiple}})];
  const [[x, y], prudent] = [lives(3), lib.lastSurvivor(...lives(1))];
  const policy = {product: "annuity", benefit: 100, guarantee: 5, reversion: 0.5, premium: 2000};
  const experience = {life: lib.lastSurvivor(x, y), rate: 0.04};
  const {rows} = lib.profitTest(policy, {experience, reserving: {life: prudent, rate: 0.02}});
  const [p, q] = [x.survival(3), y.survival(3)];
  const held = (state) => lib.reserve(prudent, 0.02, policy, 3, {state});
  const heirs = (1 - p) * (1 - q) * (100 + 100 / 1.02);
  expectClose(
    rows[4].reserve * rows[4].inForce,
    p * q * held("both") + p * (1 - q) * held("first") + (1 - p) * q * held("second") + heirs
  );
});
