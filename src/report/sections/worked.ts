import type {Working} from "../../lib/explain/working.js";
import {type Content, p} from "../typeset/html.js";
import type {Typesetter} from "../typeset/typesetter.js";

/** A lead-in, the formula in symbols, and the same with the numbers in. */
export function worked(
  set: Typesetter,
  lead: Content,
  {id, formula, substituted}: Working,
  link: Content = "With the numbers in,"
): Content {
  return [p`${lead}`, set.equation(formula, id).block, p`${link}`, set.equation(substituted).block];
}
