import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {grossPremium, lastSurvivor, life, premium, reserve, reserves} from "../../src/lib/index.js";
import * as tables from "../../src/lib/tables.js";

const cases = JSON.parse(readFileSync("test/reference/contracts.json", "utf8"));
const lifeOf = ({table, age}) => life(tables[table], age);

test.each(cases)("contract %#: $policy.product", ({policy, rate, expenses, ...expected}) => {
  const x = expected.spouse ? lastSurvivor(lifeOf(expected.life), lifeOf(expected.spouse)) : lifeOf(expected.life);
  const level = expenses ? grossPremium(x, rate, policy, expenses) : premium(x, rate, policy);
  expect(level).toBeCloseTo(expected.premium, 4);
  const path = reserves(x, rate, policy, expenses && {expenses});
  for (const [t, value] of Object.entries(expected.reserves)) {
    expect(reserve(x, rate, policy, Number(t), {expenses})).toBeCloseTo(value, 4);
    expect(path[t].reserve).toBeCloseTo(value, 4);
  }
});
