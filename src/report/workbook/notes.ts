// The last sheet: how to read the workbook, and what in it is not live.
import {FORFEIT_WARNING, forfeitsSavings} from "../../lib/assumptions/surrender.js";
import {formatNumber} from "../../lib/notation/format.js";
import type {WorkbookModel} from "./model.js";
import {statesOf} from "./states.js";
import {canLapse} from "./timeline.js";
import {text, type Worksheet, type WorksheetRow} from "./xlsx/sheet.js";

/** A note that does not apply to the basis is false or undefined. */
type Notes = readonly (string | false | undefined)[];

function howToRead(model: WorkbookModel): Notes {
  const {basis, interest, timeline, contract, outline} = model;
  return [
    "Every yellow cell is live, and formulas call those on the Assumptions sheet by the name beside them. Nothing " +
      "stops what you type there, and nothing is rounded. The Projection, Premiums and Portfolio sheets give the " +
      "results. They are worked out on three sheets that have the same rows as the Projection.",
    "1. Survival. The assumed death rate is multiplied by the class factor, the improvement and the rating's multiple, " +
      "and the rating's addition is added. The result stays between 0 and 1, and a rate of 1 stays 1. It gives p, the " +
      "chance of surviving the step.",
    "2. Payments. For each kind, the amount times the chance that it is paid is the expected cash flow. A claim is in " +
      "the row of the step in which the death falls, and is discounted from the day on which it is paid.",
    "3. Values. Each kind is added up backwards from the last row. The premium makes the values at issue balance. A " +
      "reserve is the value of the outgo less that of the premiums, divided by the chance of being in force. It is " +
      "after the claims for deaths up to t, and before any premium, instalment or maturity payment due at t.",
    "The Checks sheet tests those sheets against each other, whatever the inputs. It also compares them with the " +
      "library, but only while no input differs from its value as written.",
    "Decimal marks and thousands separators follow your own spreadsheet's settings.",
    basis.expenses &&
      "The gross premium reserve adds the expenses still to come. The profit share raises the premium but is no cost, " +
        "so it makes that reserve negative at issue.",
    contract.refund &&
      "The premiums refunded are the ones being valued, so the refunds are worked for a premium of 1 a year, and the " +
        "premium pays for its own refund.",
    outline.live.reversion &&
      "The spouse is paid once the first life has died and any guarantee has run out. A death before the annuity " +
        "starts earns no guarantee. Maintenance goes on for a spouse as long as the share is above 0.",
    interest.knots.length > 0 &&
      "The forward rate is flat between the curve's maturities, and the last one carries on past the end.",
    timeline.continuous &&
      "Continuous payments are integrated on the Integrals sheet, which is live too. A claim paid at the moment of " +
        "death is worth 1 − v × p − the force of interest × the discounted years lived in the step.",
    statesOf(model).length > 0 &&
      "The reserves on the Projection average over who is alive, as a portfolio's do. The States sheet, which is live " +
        "too, gives the reserve when you know who is alive.",
    canLapse(model) &&
      "Premiums and reserves assume that nobody lapses. The Lapses sheet, which is live too, gives the best estimate. " +
        "Policies lapse at the end of each month, after its deaths, and an annuity in payment never does.",
    canLapse(model) && forfeitsSavings(contract, basis) && FORFEIT_WARNING
  ];
}

function notLive({file, people, lives, interest, contract, timeline: {times, last, continuous}}: WorkbookModel): Notes {
  const onLaw = people.some(({mortality}) => mortality.kind === "law");
  const forLife = contract.term === Infinity;
  return [
    "The product, ages, terms, deferral, guarantee, frequencies, timing, any list of multiples and the assumption " +
      "within a year decide the rows and their formulas. To change one, change the basis and write the workbook again.",
    people.some(({mortality}) => mortality.select) &&
      "The death rates listed are the ones that the life meets: select rates while the select period lasts, then " +
        "ultimate ones. The age at selection is fixed.",
    lives.some(({improvement}) => improvement.scale) &&
      "An improvement scale's rates are live, on a sheet of their own. Its base year and the valuation year are fixed.",
    onLaw &&
      "The law's parameters are not here. Its death rate for each policy year is an input, and the way that the hazard " +
        "is spread within each year is held as numbers. Changing a rate scales the force of mortality evenly through " +
        "that year, as a class or a rating does.",
    forLife &&
      `The projection stops at t = ${formatNumber(times[last])}. If you lower the death rates so that lives remain ` +
        "then, their later payments are left out.",
    forLife &&
      onLaw &&
      "A law has no last age, so the projection's closing years serve only to complete the earlier reserves. Read " +
        "reserves only as far as the Portfolio sheet goes.",
    continuous &&
      "The steps that are integrated are fixed, and are shorter where deaths come fast. If you raise a death rate far " +
        "above one half, the integral for that year may lose accuracy.",
    interest.knots.length > 0 && "The curve's maturities are fixed. Its spot rates are live.",
    file.policies &&
      "The present values on the Policies sheet are numbers from the library, which projects each policy month by " +
        "month. Only the best estimates and the totals are formulas, and no assumption moves them.",
    file.sensitivities.length > 0 &&
      "The Sensitivities sheet holds the report's own figures, for the basis as written. It does not follow your changes.",
    (file.profitTest || file.rateTable) && "A profit test and a rate table are in the report only."
  ];
}

function sources({lives, interest}: WorkbookModel): Notes {
  const described = lives.flatMap(({person, improvement: {scale}}) => [person.mortality, ...(scale ? [scale] : [])]);
  const tables = described.flatMap(({name, source, notes}) => [source ? `${name}: ${source}` : name, ...notes]);
  return [...new Set([...tables, ...("notes" in interest ? [interest.name, ...interest.notes] : [])])];
}

export function notesSheet(model: WorkbookModel): Worksheet {
  const section = (heading: string, notes: Notes): WorksheetRow[] => [
    [],
    [text(heading, "heading")],
    ...notes.flatMap((note) => (note ? [[text(note, "paragraph")]] : []))
  ];
  const rows = [
    [text("Notes", "title")],
    ...section("How to read the workbook", howToRead(model)),
    ...section("What is not live", notLive(model)),
    ...section("Sources", sources(model))
  ];
  return {name: "Notes", widths: [88], rows};
}
