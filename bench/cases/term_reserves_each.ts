import {life, premium, reserves} from "../../src/lib/index.js";
import {grm95} from "../../src/lib/tables.js";
import type {Case} from "../case.js";
import together from "./term_reserves.js";

const {rate, policies} = together.inputs;

export default {
  ...together,
  title: "The same 1,008 term policies, by calling premium and reserves for each",
  target: 15,
  baseline: "term_reserves",
  run: () =>
    policies.map(({age, term, benefit}) => {
      const [x, policy] = [life(grm95, age), {benefit, term}];
      return {premium: premium(x, rate, policy), reserves: reserves(x, rate, policy).map(({reserve}) => reserve)};
    })
} satisfies Case;
