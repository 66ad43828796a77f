import {inBasis} from "../basis/basis-error.js";
import {resolve} from "../basis/resolve.js";
import type {BasisFile} from "../basis/schema.js";
import {assumptionsSheet} from "./assumptions.js";
import {checksSheet} from "./checks.js";
import {scaleTable} from "./improvement.js";
import {integralsTable} from "./integrals.js";
import {lapsesTable} from "./lapses.js";
import {policySheets, sensitivitySheets} from "./library-sheets.js";
import {modelOf, type WorkbookModel} from "./model.js";
import {notesSheet} from "./notes.js";
import {paymentsTable} from "./payments.js";
import {portfolioTable} from "./portfolio.js";
import {premiumsSheet} from "./premiums.js";
import {projectionTable} from "./projection.js";
import {valuesTable} from "./reserves.js";
import {statesOf, statesTable} from "./states.js";
import {survivalTable} from "./survival.js";
import {addressing, tableSheet} from "./formula-tables.js";
import {canLapse} from "./timeline.js";
import type {Worksheet} from "./xlsx/sheet.js";
import {writeXlsx} from "./xlsx/write.js";

/** An xlsx workbook whose premiums and reserves are formulas on its assumptions. The same basis gives the same bytes. */
export function writeWorkbook(file: BasisFile): Uint8Array {
  return inBasis(() => writeXlsx(sheetsOf(modelOf(resolve(file))), file.paper));
}

function sheetsOf(model: WorkbookModel): Worksheet[] {
  const scales = model.lives
    .filter(({improvement, suffix}) => improvement.scale && improvement.suffix === suffix)
    .map(({improvement}) => scaleTable(improvement));
  const tables = [
    projectionTable(model),
    portfolioTable(model),
    ...(statesOf(model).length > 0 ? [statesTable(model)] : []),
    ...(canLapse(model) ? [lapsesTable(model)] : []),
    survivalTable(model),
    paymentsTable(model),
    valuesTable(model),
    ...(model.timeline.continuous ? [integralsTable(model)] : []),
    ...scales.map(({table}) => table)
  ];
  const address = addressing(tables);
  const [projection, ...others] = tables.map((table) => tableSheet(table, address));
  const scalesChanged = scales.map(({changed}) => address(changed, "Assumptions"));
  return [
    assumptionsSheet(model, scalesChanged),
    projection,
    premiumsSheet(model, address),
    ...others,
    checksSheet(model, address),
    ...policySheets(model),
    ...sensitivitySheets(model),
    notesSheet(model)
  ];
}
