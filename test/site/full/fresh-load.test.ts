import {expect, test} from "vitest";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {changeInputs, differencesFromFreshLoad} from "../harness/fresh-load.js";
import {open, pagesMatching} from "../harness/index.js";
import {enter, type Entry, type FormField, visibleFields} from "../harness/inputs.js";
import {holding, keyOf, q, recordOf, run} from "../own-tables.js";

const pagesWithForms = await pagesMatching(/\bform\(/);

/** Side sections that look further ahead than this table does have no answer on it. */
const short = lifeTable({name: "Stops at 70", firstAge: 0, qx: run(0, 70).map(q)});
const load = (address: string) => open(address, holding(recordOf(short)));

/** The values of a field at which a page is likeliest to have something else to say, or nothing. */
function extremes({kind, choices, slides, text}: FormField): Entry[1][] {
  if (choices.includes(keyOf(short))) return [keyOf(short)];
  if (choices.length) return choices.filter((choice) => choice !== text);
  if (kind === "text") return ["", "0", "5-60", "100"];
  return slides ? [{slide: 0}, {slide: 1}] : ["0", "1"];
}

test.each(pagesWithForms)("%s matches a fresh load of its address, whatever was on it before", async (path) => {
  const visit = await load(path);
  const {page} = visit;
  const found: string[] = [];
  const compare = async () => found.push(...(await differencesFromFreshLoad(visit, load)));

  // A load for every value would take an hour. A result goes stale when its cell is left untouched, so a load is made
  // whenever the cells that are untouched, or empty, are not those of some earlier change.
  const patterns = new Set<string>();
  async function change(entries: readonly Entry[]): Promise<boolean> {
    const {refused, untouched, empty} = await enter(page, entries);
    const pattern = refused ? "refused" : `${untouched} / ${empty}`;
    if (!patterns.has(pattern)) await compare();
    patterns.add(pattern);
    return !refused;
  }

  const tried = new Set<string>();
  async function tryFields(given: readonly Entry[]): Promise<void> {
    const fields = (await visibleFields(page)).filter(({name}) => !tried.has(name));
    for (const {name} of fields) tried.add(name);
    for (const field of fields) {
      for (const value of extremes(field)) {
        const entries = [...given, [field.name, value] as const];
        await change(entries);
        if (field.choices.length) await tryFields(entries);
      }
    }
  }
  await tryFields([]);

  await change([]);
  await changeInputs(visit, 3);
  await compare();
  expect(found).toEqual([]);
});
