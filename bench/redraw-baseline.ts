// Runs inside a calculator's page. It draws that page's charts and table from ready-made rows, in the same places.
import {portfolioCharts} from "../src/views/charts/portfolio.js";
import {productCharts} from "../src/course/calculator/charts.js";
import {figure} from "../src/components/elements/figure.js";
import {readFields} from "../src/components/form/evaluate.js";
import {productFields} from "../src/components/fields/product.js";
import {table} from "../src/components/elements/table.js";
import {flatRate} from "../src/lib/index.js";
import {anyProduct, type ProductInputs} from "../src/course/calculator/any-product.js";
import {termQuote} from "../src/course/term-insurance/quote.js";
import {grm95} from "../src/lib/tables.js";
import {reserveColumns} from "../src/course/calculator/reserve-columns.js";
import {pathColumns} from "../src/course/term-insurance/quote-tables.js";

/** For an age: works out the rows, and gives a function that only draws them. */
const DRAWINGS: Readonly<Record<string, (age: number) => () => HTMLElement[]>> = {
  "term-insurance"(age) {
    const {path} = termQuote({age, term: 10, premiumTerm: 3, rate: 0.03, capital: 1000, table: grm95});
    return () => [
      ...Object.values(portfolioCharts(path)).map(({chart, caption}) => figure(chart, caption)),
      table(path, pathColumns)
    ];
  },
  calculator(age) {
    const texts = Object.fromEntries(Object.entries(productFields).map(([name, {initial}]) => [name, initial]));
    const {values} = readFields(productFields, texts);
    const results = anyProduct({...(values as ProductInputs), age, interest: flatRate(values.rate)});
    return () => [
      ...Object.values(productCharts(results, values.t)).map(({chart, caption}) => figure(chart, caption)),
      table(results.path, reserveColumns(false))
    ];
  }
};

/** Resolves once the browser has run, laid out and painted its next frame. */
const frame = (): Promise<void> =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const {port1, port2} = new MessageChannel();
      port1.onmessage = () => resolve();
      port2.postMessage(0);
    })
  );

/** The milliseconds from `start` until every view has been replaced, drawn and painted. */
async function timed(views: () => Element[], start: () => void): Promise<number> {
  for (let k = 0; k < 4; k++) await frame();
  const before = new Set(views());
  const began = performance.now();
  start();
  do await frame();
  while (views().some((view) => before.has(view) || (view.matches(".figure") && !view.querySelector(".chart"))));
  return performance.now() - began;
}

/** Moves the age slider through its range, and after each move draws the same from ready-made rows. */
export async function measure(page: string): Promise<{slider: number[]; drawing: number[]}> {
  const slider = document.querySelector<HTMLInputElement>('[data-field="age"] [type="range"]')!;
  const views = (): Element[] => [...document.querySelectorAll(".observablehq--block > :is(.figure, .table)")];
  const times = {slider: [] as number[], drawing: [] as number[]};
  for (let age = 20; age <= 65; age++) {
    const move = (): void =>
      void Object.assign(slider, {value: age}).dispatchEvent(new Event("input", {bubbles: true}));
    times.slider.push(await timed(views, move));
    const [draw, own] = [DRAWINGS[page](age), views()];
    times.drawing.push(await timed(views, () => draw().forEach((view, k) => own[k].replaceWith(view))));
    views().forEach((view, k) => view.replaceWith(own[k]));
  }
  return times;
}
