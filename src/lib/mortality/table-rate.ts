import {InputError} from "../input/input-error.js";
import type {LifeTable} from "./mortality.js";

/** The age at which a table has q = 1, or Infinity if it stops short of one. */
function finalAge({ending, lastAge}: LifeTable): number {
  return ending === "ends" ? lastAge : ending === "closed" ? lastAge + 1 : Infinity;
}

/**
 * The death rate at a whole age, for a life selected at a whole age. A rate the table lacks is an error on `field`.
 */
export function tableRate(table: LifeTable, age: number, selectedAt: number, field: string): number {
  const {name, firstAge, lastAge, select} = table;
  if (select && age - selectedAt < select.years) {
    const q = select.qx[selectedAt - select.firstAge]?.[age - selectedAt];
    if (typeof q === "number") return q;
    if (age < finalAge(table)) throw missingSelectRate(table, age, selectedAt, field);
  }
  if (age >= firstAge && age <= lastAge) return table.qx[age - firstAge];
  if (age === finalAge(table)) return 1;
  const limit = age < firstAge ? `its first age is ${firstAge}` : `its last age is ${lastAge}`;
  throw new InputError(field, `${name} has no death rate for age ${age}: ${limit}.`, "beyond-table");
}

function missingSelectRate({name, select}: LifeTable, age: number, selectedAt: number, field: string): InputError {
  const first = select!.firstAge;
  const last = first + select!.qx.length - 1;
  const cause =
    selectedAt < first || selectedAt > last
      ? `its ages at selection run from ${first} to ${last}`
      : "that cell of the table is empty";
  return new InputError(
    field,
    `${name} has no select rate at age ${age} for a life selected at ${selectedAt}: ${cause}. ` +
      "Choose another age, or use its ultimate rates.",
    "beyond-table"
  );
}
