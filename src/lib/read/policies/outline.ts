import type {PolicyLayout} from "./layout.js";
import type {Survey} from "./survey.js";

/** What a survey found, as plain data for a page to show. `columns` runs beside the layout's. */
export interface FileOutline {
  readonly layout: PolicyLayout;
  readonly columns: readonly {readonly samples: readonly string[]; readonly reason?: string}[];
}

export function outlineOf({layout, columns}: Survey): FileOutline {
  return {layout, columns: columns.map(({samples, reason}) => ({samples, reason}))};
}
