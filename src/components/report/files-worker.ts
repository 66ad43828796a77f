// Each job loads its own code, when it is first asked for.
import {failureOf} from "../../lib/input/refusal.js";
import {outlineOf} from "../../lib/read/policies/outline.js";
import {basisText} from "../../report/basis/parse.js";
import {BYTE_ORDER_MARK} from "../../views/byte-order-mark.js";
import {partsOf} from "../../report/parts.js";
import {serve} from "../task/serve.js";
import type {FileJobs} from "./jobs.js";

const jobs: FileJobs = {
  async open(file) {
    const {readBasis} = await import("../../report/files.js");
    return readBasis(new Uint8Array(await file.arrayBuffer()));
  },
  async policies({file, layout, date}) {
    const [{surveyFile}, {readSurveyed}] = await Promise.all([
      import("../../lib/read/policies/survey.js"),
      import("../../lib/read/policies/each-policy.js")
    ]);
    const survey = await surveyFile(await file.arrayBuffer(), layout);
    const [outline, records] = [outlineOf(survey), [] as unknown[]];
    const keep = (policy: object) =>
      records.push(Object.fromEntries(Object.entries(policy).filter(([key]) => key !== "line")));
    try {
      return {outline, records, ...readSurveyed(survey, keep, {date})};
    } catch (error) {
      return {outline, ...failureOf(error)};
    }
  },
  async workbook(basis) {
    return (await import("../../report/workbook/index.js")).writeWorkbook(basis);
  },
  async archive({basis, stem}) {
    const {strToU8, zipSync} = await import("fflate");
    const report = (await import("../../report/document.js")).writeReport(basis);
    const texts = {[`${stem}.json`]: basisText(basis), [`${stem}.html`]: report.html, ...partsOf(report)};
    const files = Object.entries(texts).map(([name, text]) => [
      name,
      strToU8(name.endsWith(".csv") ? BYTE_ORDER_MARK + text : text)
    ]);
    return zipSync({...Object.fromEntries(files), [`${stem}.xlsx`]: await jobs.workbook(basis)});
  }
};

serve({...jobs});
