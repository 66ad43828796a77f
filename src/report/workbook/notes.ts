// The last sheet: how to read the workbook, and what in it is not live.
import {formatNumber} from "../../lib/notation/format.js";
import type {Resolved} from "../basis/resolve.js";
import type {Timeline} from "./timeline.js";
import {type Row, type Sheet, text} from "./xlsx/sheet.js";

/** A note that does not apply to the basis is false or undefined. */
type Notes = readonly (string | false | undefined)[];

const onLaw = ({people}: Resolved): boolean => people.some(({mortality}) => mortality.kind === "law");

function howToRead({file: basis, interest}: Resolved, {continuous}: Timeline): Notes {
  return [
    "Every yellow cell on the Assumptions sheet is live: the Projection, Premiums and Portfolio sheets are formulas on " +
      "them. Formulas call each by the name beside it. Nothing checks what you type there, and nothing is rounded.",
    "Read the Projection from left to right. The assumed death rate is multiplied by the class factor, the improvement " +
      "and the rating's multiple, and the rating's addition is added. The result stays between 0 and 1, and a rate of 1 " +
      "stays 1. It gives p, the chance of surviving the step.",
    "A and a are worked backwards from the last row: each is the value of this step's payments, plus v × p × its value " +
      "in the next row. The level premium is Benefit × A ÷ a in the first row. The net premium reserve is Benefit × A − " +
      "premium × a, after the claims due at t and before the premium and any maturity payment due at t.",
    "Decimal marks and thousands separators follow your own spreadsheet's settings.",
    basis.expenses &&
      "The gross premium reserve adds the expenses still to come. The profit share raises the premium but is no cost, " +
        "so it makes that reserve negative at issue.",
    interest.knots.length > 0 &&
      "The forward rate is flat between the curve's maturities, and the last one carries on past the end.",
    continuous &&
      "Continuous payments are integrated on the Integrals sheet, which is live too. A claim paid at the moment of " +
        "death is worth 1 − v × p − the force of interest × the discounted years lived in the step.",
    basis.secondLife?.status === "last" &&
      "The Projection and the Portfolio average over who is alive, as a portfolio does. The States sheet, which is live " +
        "too, gives the reserve when you know who is alive."
  ];
}

function notLive(resolved: Resolved, {times, last, continuous}: Timeline): Notes {
  const {file: basis, people, interest} = resolved;
  return [
    "The product, ages, terms, frequencies and the assumption within a year decide the rows and their formulas. To " +
      "change one, change the basis and write the workbook again.",
    people.some(({mortality}) => mortality.select) &&
      "The death rates listed are the ones that the life meets: select rates while the select period lasts, then " +
        "ultimate ones. The age at selection is fixed.",
    onLaw(resolved) &&
      "The law's parameters are not here. Its death rate for each policy year is an input, and the way that the hazard " +
        "is spread within each year is held as numbers. Changing a rate scales the force of mortality evenly through " +
        "that year, as a class or a rating does.",
    basis.product.term === undefined &&
      `The projection stops at t = ${formatNumber(times[last])}. If you lower the death rates so that lives remain ` +
        "then, their later claims and premiums are left out.",
    basis.product.term === undefined &&
      onLaw(resolved) &&
      "A law has no last age, so the projection's closing years serve only to complete the earlier reserves. Read " +
        "reserves only as far as the Portfolio sheet goes.",
    continuous &&
      "The steps that are integrated are fixed, and are shorter where deaths come fast. If you raise a death rate far " +
        "above one half, the integral for that year may lose accuracy.",
    interest.knots.length > 0 && "The curve's maturities are fixed. Its spot rates are live.",
    basis.lapses !== undefined &&
      "Premiums and reserves assume that nobody lapses, so the lapse rates are not inputs here. Any projection of this " +
        "policy with lapses is in the report only.",
    basis.policies &&
      "The present values on the Policies sheet are numbers from the library, which projects each policy month by " +
        "month. Only the best estimates and the totals are formulas, and no assumption moves them.",
    basis.sensitivities.length > 0 &&
      "The Sensitivities sheet holds numbers from the library, for the basis as written. It does not follow your " +
        "changes, and it covers the premiums only."
  ];
}

function sources({people, interest}: Resolved): Notes {
  const tables = people.map(({mortality: {name, source, notes}}) => [source ? `${name}: ${source}` : name, ...notes]);
  return [...new Set([...tables.flat(), ...("notes" in interest ? [interest.name, ...interest.notes] : [])])];
}

export function notesSheet(resolved: Resolved, timeline: Timeline): Sheet {
  const section = (heading: string, notes: Notes): Row[] => [
    [],
    [text(heading, "heading")],
    ...notes.flatMap((note) => (note ? [[text(note, "paragraph")]] : []))
  ];
  const rows = [
    [text("Notes", "title")],
    ...section("How to read the workbook", howToRead(resolved, timeline)),
    ...section("What is not live", notLive(resolved, timeline)),
    ...section("Sources", sources(resolved))
  ];
  return {name: "Notes", widths: [88], rows};
}
