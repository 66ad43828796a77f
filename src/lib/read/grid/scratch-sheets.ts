// A workbook often has a sheet of working beside its tables: a calculator, or a look-up for a few ages.
import {quote} from "../../input/check.js";
import type {Found} from "./found.js";
import {FEW_AGES, type SheetFindings} from "./sheet-tables.js";
import {kindOf} from "./table-words.js";

/** Beside a full table, a sheet with few ages has no say: its faults and its scraps become notes. */
export function withoutScratch(all: readonly SheetFindings[]): {findings: SheetFindings[]; notes: string[]} {
  const full = all.filter(({ages}) => ages > FEW_AGES).flatMap(({tables}) => tables);
  const longest = Math.max(0, ...full.map(({rates}) => rates.qx.length));
  const notes = new Set<string>();
  const findings = all.map((found) => {
    if (found.ages > Math.min(FEW_AGES, longest / 2)) return found;
    const [fault] = found.faults;
    if (fault) notes.add(`A sheet with only a few ages was left out. ${fault.message}`);
    const tables = fault ? [] : found.tables.filter((table) => !isScrap(table, full));
    if (!fault && tables.length < found.tables.length)
      notes.add(
        `Values for a few ages on sheet ${quote(found.tables[0].series.sheet.name)} were left out, as working.`
      );
    return {...found, tables, faults: []};
  });
  return {findings, notes: [...notes].slice(0, 3)};
}

/** Too short to be a table, or only copied from one. */
function isScrap({rates: {firstAge, qx, select}, words}: Found, full: readonly Found[]): boolean {
  if (select) return false;
  if (qx.length < (words.some(kindOf) ? 3 : 8)) return true;
  return full.some(({rates}) => qx.every((q, k) => Math.abs(q - rates.qx[firstAge + k - rates.firstAge]) < 1e-9));
}
