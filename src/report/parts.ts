import type {Report} from "./document.js";

/** A report's tables and charts as files: the text of each, by its name. */
export function partsOf({tables, charts}: Report): Record<string, string> {
  return Object.fromEntries([
    ...tables.map(({name, csv}) => [`${name}.csv`, csv]),
    ...charts.map(({name, svg}) => [`${name}.svg`, svg])
  ]);
}
