import {quote} from "../../input/check.js";
import {CALENDAR_YEARS} from "../../mortality/improvement-scale.js";
import {sourceOf} from "../society/mortalities.js";
import type {Part, Published} from "../society/published.js";
import {scalingsOf} from "../society/scaling.js";
import {isFiledAsMortality, sexIn, titleOf} from "../society/wording.js";
import type {Finding, WrittenRate} from "./draft.js";
import {namesImprovement} from "./scale-words.js";
import {whyNotImprovement} from "./scale-units.js";

const PROJECTION_SCALE = 22;

/** The scales in one of the Society's files. */
export function societyScales(published: Published): Finding[] {
  const {code, text} = published.content;
  const filedAsScale = code ? code === PROJECTION_SCALE : namesImprovement(text || published.name);
  if (!filedAsScale) {
    const reason = text || code ? `its content type is ${quote(text || code)}` : "it is not described as one";
    return [{reason, isTable: isFiledAsMortality(published)}];
  }
  if (published.parts.length === 0) return [{reason: "it has no values"}];
  return scalingsOf(published).flatMap(({file, reading, notes}) =>
    file.parts.map((part): Finding => {
      const place = `table ${part.number} of the file`;
      const rates = ratesIn(part);
      if (!rates) return {reason: `${place} runs by neither age alone nor age and calendar year`};
      const unfit = whyNotImprovement(rates, [file.name, part.description]);
      if (unfit) return {reason: `${place} ${unfit}`};
      const title = file.parts.length > 1 || !file.name ? titleOf(part.description) : "";
      return {
        name: [title.startsWith(file.name) ? "" : file.name, title, reading].filter(Boolean).join(", "),
        source: sourceOf(file),
        sex: sexIn(part.description, file.name, file.description),
        notes,
        // The Society's values are fractions. One as large as this shows that the file does not keep to that.
        per: rates.every(({value}) => Math.abs(value) < 0.5) ? 1 : undefined,
        place,
        rates: () => rates
      };
    })
  );
}

/** The labels tell which axis is which, since the declared axes are sometimes wrong. */
function ratesIn({entries, columns, axes}: Part): WrittenRate[] | undefined {
  const isYear = (label: number): boolean => label >= CALENDAR_YEARS.min;
  if (columns.length > 0 && columns.every(isYear)) {
    return entries.map(({row, column, value, where}) => ({age: row, year: column, value, where}));
  }
  if (entries.some(({row}) => isYear(row))) {
    const byAge = columns.length > 1 && entries.every(({row, column}) => isYear(row) && column !== undefined);
    return byAge ? entries.map(({row, column, value, where}) => ({age: column!, year: row, value, where})) : undefined;
  }
  if (columns.length > 1 || /^dur/i.test(axes[0]?.name ?? "")) return undefined;
  return entries.map(({row, value, where}) => ({age: row, value, where}));
}
