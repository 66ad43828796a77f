import {listOf, MAX_YEARS, quote} from "../../input/check.js";
import {lifeTable} from "../../mortality/life-table.js";
import type {LifeTable, SelectRates} from "../../mortality/mortality.js";
import {plural} from "../../notation/format.js";
import {fileError} from "../file/file-error.js";
import {shortPeriodIn} from "../grid/table-words.js";
import type {TableReading} from "../file/table-reading.js";
import type {Block} from "./blocks.js";
import {isStepped} from "./join.js";
import {correctionFor} from "./corrections.js";
import type {Pair} from "./pairs.js";
import {areSurvivors, climbsLikeMortality, seemsByIssueAge, whyNotDeathRates} from "./plausible.js";
import {type Entry, type Published, type PartRefusal} from "./published.js";
import {byAge, deathRates, fromRadix, selectRates, survivors} from "./published-rates.js";
import {isFiledAsSurvivors, mentionsSex, otherSubjectIn, sexIn} from "./wording.js";

/** The mortality that a pair of blocks makes, or both if it can be read in two ways. */
export function mortalitiesOf(file: Published, pair: Pair, oneOfSeveral: boolean): TableReading[] | PartRefusal {
  const {select, ultimate} = pair;
  if (!ultimate) return {refused: "it runs by age and duration, with no ultimate rates to follow"};
  const main = select ?? ultimate;
  const list = byAge(ultimate.entries);
  const period = shortPeriodIn(main.description) ?? (oneOfSeveral ? undefined : shortPeriodIn(file.name));
  if (period) return {refused: `it is described as ${period} rates`};
  const subject = otherSubjectIn(file.name, main.description);
  if (subject && !climbsLikeMortality(list))
    return {refused: `it is described by the word "${subject}", and its values do not look like death rates`};
  if (isStepped(ultimate.ages)) {
    return {refused: `its ages go up in steps of several years (…, ${ultimate.ages.slice(-3).join(", ")})`};
  }
  const name = [titleFor(file, main, oneOfSeveral), main.year, pair.reading].filter(Boolean).join(", ");
  const doubt = subject ? [`It is described by the word "${subject}". Check that these are death rates.`] : [];
  const {note} = correctionFor(file.identity);
  const notes = [...(select?.notes ?? []), ...ultimate.notes, ...doubt, ...(note ? [note] : [])];
  const about = {name, notes, source: sourceOf(file), sex: sexIn(main.description, file.name, file.description)};
  const alive = ultimate.year ? fromRadix(list) : list;
  if (!select && areSurvivors(alive, isFiledAsSurvivors(file))) {
    const lx = survivors(alive);
    if (!isFiledAsSurvivors(file))
      notes.push(`The values fall from ${quote(lx[0])} as the number alive does, so they were taken as survivors lx.`);
    if (alive.length < list.length)
      notes.push(`The values before age ${alive[0].row} only fill the grid, and were left out.`);
    if (lx.length < 2) return {refused: "it has the number alive at only one age"};
    const taken = `${takenFrom(ultimate, "Survivors lx")} Each death rate is the fall in lx over the year, divided by lx.`;
    return [{...lifeTable({...about, firstAge: alive[0].row, lx}), taken}];
  }
  const refused = whyNotDeathRates(list);
  if (refused) return {refused};
  if (select) return withSelection(file, select, ultimate, about);
  return [{...tableOf(list, about), taken: takenFrom(ultimate, "Death rates qx")}];
}

type About = Pick<TableReading, "name" | "notes" | "source" | "sex">;

function tableOf(list: readonly Entry[], about: About, select?: SelectRates): LifeTable {
  const {rates, notes} = deathRates(list);
  return lifeTable({...about, firstAge: list[0].row, qx: rates, select, notes: [...about.notes, ...notes]});
}

function withSelection(file: Published, select: Block, ultimate: Block, about: About): TableReading[] {
  const correction = correctionFor(file.identity);
  const years = select.durations!.at(-1)! - select.durations![0] + 1;
  const attained = years > 1 && (correction.rowsAreAttainedAges ?? select.byAttainedAge);
  const {rates, notes: selectNotes} = selectRates(select, attained);
  const notes = [...about.notes, ...selectNotes];
  if (attained) {
    notes.push(
      "The file's select rows are attained ages, not ages at selection. Each rate was moved to the age at which its life was selected."
    );
  }
  const taken = `${takenFrom(select, `Select rates for ${plural(years, "year")}`)} ${takenFrom(ultimate, "Ultimate rates")}`;
  const list = byAge(ultimate.entries);
  const reading = (shift: number, name: string, note?: string): TableReading => {
    const shifted = list.map((entry) => ({...entry, row: entry.row + shift}));
    if (shifted.at(-1)!.row > MAX_YEARS) throw fileError(`The ultimate rates run past the limit of age ${MAX_YEARS}.`);
    return {...tableOf(shifted, {...about, name, notes: note ? [...notes, note] : notes}, rates), taken};
  };
  const moved = `The file labels its ultimate rates by age at selection, so ${years} was added to each age.`;
  if (correction.ultimateByIssueAge && list[0].row < select.ages[0] + years) return [reading(years, about.name, moved)];
  if (correction.ultimateByIssueAge === false || !seemsByIssueAge(rates, list)) return [reading(0, about.name)];
  const jump = "Read as labelled, the rates jump where selection ends. The ultimate ages may be ages at selection.";
  const both = [
    reading(years, `${about.name}, ultimate ages read as ages at selection`, moved),
    reading(0, `${about.name}, ultimate ages read as attained ages`, jump)
  ];
  // Ultimate ages that begin just where the first life's selection ends are likelier to mean what they say.
  return list[0].row === select.ages[0] + years ? both.reverse() : both;
}

/** The file's name, unless that is shared: by the file's other tables, or by a whole series of files. */
function titleFor({name, identity}: Published, {title}: Block, oneOfSeveral: boolean): string {
  if (!name) return title || `Table ${identity ?? "without a name"}`;
  if (!title) return name;
  const startsAlike = title.toLowerCase().startsWith(name.toLowerCase().slice(0, 20));
  if (oneOfSeveral) return startsAlike || title.length > 40 ? title : `${name}, ${title}`;
  return startsAlike && mentionsSex(title) && !mentionsSex(name) ? title : name;
}

export function sourceOf({provider, identity}: Published): string | undefined {
  const collection = identity === undefined ? "" : `Society of Actuaries table ${identity}`;
  if (!collection || !provider || /^society of actuaries$/i.test(provider)) return collection || provider || undefined;
  return `${collection}, provided by ${provider}`;
}

export function tablesNumbered(numbers: readonly number[]): string {
  return `${numbers.length > 1 ? "tables" : "table"} ${listOf(numbers.map(String), "and")}`;
}

function takenFrom({numbers, ages, year}: Block, what: string): string {
  const column = year ? ` (${year})` : "";
  return `${what} from ${tablesNumbered(numbers)} of the file${column}, labelled ages ${ages[0]} to ${ages.at(-1)}.`;
}
