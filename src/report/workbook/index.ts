import {inBasis} from "../basis/basis-error.js";
import {resolve} from "../basis/resolve.js";
import type {BasisFile} from "../basis/schema.js";
import {assumptionsSheet} from "./assumptions.js";
import {policySheets, sensitivitySheets} from "./fixed.js";
import {integralsTable} from "./integrals.js";
import {insuredLives} from "./lives.js";
import {notesSheet} from "./notes.js";
import {projectionTable, statesTable} from "./projection.js";
import {collectedColumn, portfolioTable, premiumsSheet} from "./results.js";
import {addressing, tableSheet} from "./tables.js";
import {timelineOf} from "./timeline.js";
import type {Sheet} from "./xlsx/sheet.js";
import {writeXlsx} from "./xlsx/write.js";

/** An xlsx workbook whose premiums and reserves are formulas on its assumptions. The same basis gives the same bytes. */
export function writeWorkbook(basis: BasisFile): Uint8Array {
  return inBasis(() => writeXlsx(sheetsOf(basis), basis.paper));
}

function sheetsOf(basis: BasisFile): Sheet[] {
  const resolved = resolve(basis);
  const timeline = timelineOf(resolved);
  const lives = insuredLives(resolved, timeline);
  const collected = basis.product.premiumFrequency === "continuous" ? [collectedColumn(basis, timeline)] : [];
  const projection = projectionTable(resolved, lives, timeline);
  const tables = [
    {...projection, columns: [...projection.columns, ...collected]},
    portfolioTable(basis, timeline),
    ...(basis.secondLife?.status === "last" ? [statesTable(basis, timeline)] : []),
    ...(timeline.continuous ? [integralsTable(lives, timeline)] : [])
  ];
  const address = addressing(tables);
  const [first, ...others] = tables.map((table) => tableSheet(table, address));
  return [
    assumptionsSheet(resolved, lives, timeline),
    first,
    premiumsSheet(basis, address),
    ...others,
    ...policySheets(resolved),
    ...sensitivitySheets(resolved),
    notesSheet(resolved, timeline)
  ];
}
