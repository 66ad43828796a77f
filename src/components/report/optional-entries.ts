// The two sections that a report has only if it asks for them.
import {choice} from "../form/choice.js";
import {toggle} from "../form/simple.js";
import {
  bySexEntries,
  changeEntries,
  expenseEntries,
  given,
  lapseEntry,
  surrenderEntries
} from "./assumption-entries.js";
import type {ReportDraft} from "./report-draft.js";
import {amount, compound, type Entries, numbers, onlyWhen, RATE, share, under} from "./entry.js";
import {valueAt, withValue} from "./paths.js";

/** The profit test's bases, by their paths. Each is a set of changes to the report's own. */
export const PROFIT_BASES = {
  "profitTest.pricing": "Pricing basis",
  "profitTest.reserving": "Reserving basis",
  "profitTest.experience": "Experience basis"
} as const;

/** A tick box for a part of the basis, and the fields that show once it is ticked. They fill the part in. */
function optionalPart(path: string, label: string, entries: Entries): Entries {
  return {
    [path]: {
      ...toggle({label}),
      held: (basis) => valueAt(basis, path) !== undefined,
      put: (basis, wanted: boolean) => (wanted ? basis : withValue(basis, path, undefined))
    },
    ...onlyWhen((values) => values[path], entries)
  };
}

/** With the box ticked and every field blank, the basis has no expenses at all. */
function ownExpenses(path: string): Entries {
  const each = expenseEntries(path);
  return compound(path, optionalPart(path, "Expenses of its own", each), (values) => {
    const amounts = Object.keys(each).map((name) => [name.slice(path.length + 1), values[name]]);
    return values[path] ? given(Object.fromEntries(amounts)) : undefined;
  });
}

function profitBasisEntries(path: string): Entries {
  const lapses = path === "profitTest.experience";
  return {
    ...changeEntries(path, {lapses}),
    ...(lapses && {[`${path}.lapses`]: lapseEntry("the same")}),
    ...ownExpenses(`${path}.expenses`)
  };
}

export function profitTestEntries(): Entries {
  return optionalPart("profitTest", "Include a profit test", {
    ...under("profitTest", {
      hurdle: share({label: "Hurdle rate", value: 12, ...RATE}),
      reserves: choice({label: "Reserves held", choices: {gross: "Gross premium", net: "Net premium"}}),
      floor: amount({label: "Least reserve", optional: "no floor", min: undefined})
    }),
    ...surrenderEntries("profitTest.surrender", "The same as the report’s"),
    ...Object.assign({}, ...Object.keys(PROFIT_BASES).map(profitBasisEntries))
  });
}

export function rateTableEntries(current: () => ReportDraft): Entries {
  const listed = {max: 200, byYear: false};
  return optionalPart("rateTable", "Include a rate table", {
    ...under("rateTable", {
      ages: numbers({label: "Ages", hint: "Put a space between them.", value: "30 40 50 60", ...listed}),
      terms: numbers({label: "Terms", optional: "the product’s", ...listed}),
      benefit: amount({label: "Benefit priced", optional: "the same", above: 0})
    }),
    ...bySexEntries("rateTable", current)
  });
}
