import {type Person, statusOf} from "../../assumptions/basis.js";
import {shapeOf} from "../../contracts/contract.js";
import {project, type ProjectionRows} from "../project.js";
import {policyValuer, type ValuationBasis} from "./best-estimates.js";
import {type BookPolicy, elapsedOf, hasSpouse, policyOf} from "./model-point.js";

/** One policy of a row, projected in full as a single policy is. Its first liability checks the book's fast path. */
export function projectRow(row: BookPolicy, basis: ValuationBasis): ProjectionRows {
  const policy = {...policyOf(row), benefit: row.benefit, premium: policyValuer(basis).premiumOf(row)};
  const shape = shapeOf(policy);
  const person = (age: number, sex: BookPolicy["sex"]): Person => {
    return {...row, age, sex, selectedAt: Math.max(0, age - (row.duration ?? 0))};
  };
  const people = [person(row.age, row.sex), ...(hasSpouse(row, shape) ? [person(row.spouseAge!, row.spouseSex)] : [])];
  const {interest, expenses, lapse, surrender} = basis;
  return project(statusOf(basis, {people}), interest, policy, {
    expenses,
    lapse,
    surrender,
    duration: elapsedOf(row, shape) / 12
  });
}
