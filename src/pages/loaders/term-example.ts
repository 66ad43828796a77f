import {parseHTML} from "linkedom";
import {readFileSync} from "node:fs";
import type {TermExampleId} from "../../course/term-examples/term-examples.js";
import {termExamplePage} from "../../course/term-examples/term-page.js";

/** Prints an example's page for Framework. If the example does not match its published figures, this throws. */
export function printTermExample(id: TermExampleId): void {
  const published = readFileSync(new URL(`../../data/examples/${id}.csv`, import.meta.url), "utf8");
  const {document} = parseHTML("<!doctype html><html><body></body></html>");
  process.stdout.write(termExamplePage(id, published, document));
}
