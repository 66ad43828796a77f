import {expect, test} from "vitest";
import {sectionsOf, sitePages} from "../../../../scripts/site/sections.js";
import {searchOf} from "../../../../src/components/search/rank.js";

const sections = sectionsOf(await sitePages());
const search = searchOf(sections);

test.each([
  ["force of mortality", "laws.html#the-force-of-mortality"],
  ["Force of mort", "laws.html#the-force-of-mortality"],
  ["force of mortailty", "laws.html#the-force-of-mortality"],
  ["Thiele", "more-reserves.html#thiele-s-equation"],
  ["woolhouse", "within-the-year.html#shortcuts"],
  ["UDD", "within-the-year.html#three-ways"],
  ["annuity due", "annuities.html#one-bar"],
  ["deferred annuity", "annuities.html#keeping"],
  ["anuity", "annuities.html"],
  ["equivalence principle", "premiums.html#the-equivalence-principle"],
  ["select table", "selection.html#select-and-ultimate"],
  ["gompertz", "laws.html#two-laws"],
  ["life expectancy", "survival.html#how-long"],
  ["qx", "survival.html#"],
  ["joint life", "two-lives.html#the-first-death"],
  ["pure endowment", "insurance.html#paying-the-survivors"],
  ["gross premium", "expenses.html"],
  ["what is a reserve?", "reserves.html"],
  ["retrospective reserves", "reserves.html#looking-backwards"],
  ["IRR", "profit-testing.html#"],
  ["Kolmogorov equations", "states.html#"],
  ["upload my own table", "tables.html#load-your-own"],
  ["stateProbabilities", "library.html#stateprobabilities"]
])("%s leads first to %s", (query, address) => {
  expect(search(query)[0].section.address).toContain(`pages/${address}`);
});

test("every section has an address of its own, and no markup in its text", () => {
  expect(new Set(sections.map(({address}) => address)).size).toBe(sections.length);
  const chapters = sections.filter(({reference}) => !reference);
  expect(chapters.flatMap(({passages}) => passages).filter((text) => /\\[a-z(]|\$\{|<\/\w/.test(text))).toEqual([]);
});
