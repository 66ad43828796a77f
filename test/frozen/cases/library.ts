import type {Cases} from "../figures.js";
import type {Subject} from "../subject.js";
import {grammarCases} from "./grammar.js";
import {modelCases} from "./models.js";
import {policyCases} from "./policies.js";
import {projectionCases} from "./projections.js";
import {withWorkings} from "./workings.js";

export function publicNames({lib, tables}: Subject): string[] {
  const workings = Object.keys(lib.explain).map((name) => `explain.${name}`);
  return [...Object.keys(lib), ...Object.keys(tables), ...workings].filter((name) => name !== "explain").sort();
}

export function libraryCases(subject: Subject): Cases {
  return withWorkings(subject, (given) => ({
    ...grammarCases(given),
    ...policyCases(given),
    ...projectionCases(given),
    ...modelCases(given)
  }));
}
