import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {termQuote} from "../../src/course/term-insurance/quote.js";
import {grm95} from "../../src/lib/tables.js";
import {renderTable} from "../../src/views/table.js";
import {renderWorking} from "../../src/views/working.js";

const {document} = parseHTML("<!doctype html><html><body></body></html>");
const texts = (node: Element, selector: string) => [...node.querySelectorAll(selector)].map((n) => n.textContent);

test("a working is complete with no browser, down to its parts", () => {
  const {workings} = termQuote({age: 30, term: 10, premiumTerm: 3, rate: 0.03, capital: 1000, table: grm95});
  const node = renderWorking(workings.levelPremium, {document, currency: "€"});
  expect(texts(node, ".working-value")).toEqual(expect.arrayContaining(["€4.23", "2.909734"]));
  expect(texts(node, "tfoot td:last-child")).toEqual(expect.arrayContaining(["4.2277", "2.909734"]));
});

test("text in a table stays text, and plain numbers line up", () => {
  const name = "<img src=x>";
  const rows = [0.25, 1].map((t) => ({name, t}));
  const node = renderTable(rows, [{key: "name", unit: "text"}, {key: "t"}], {document, caption: name});
  expect(node.innerHTML).toContain(">&lt;img src=x&gt;<");
  expect(node.querySelector("img")).toBeNull();
  expect(texts(node, "td")).toEqual(["0.25", "1.00"]);
});
