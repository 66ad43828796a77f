// Each job loads its own code, when it is first asked for.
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
  async policies(file) {
    const {readPolicies} = await import("../../lib/read/read-policies.js");
    const policies = await readPolicies(await file.arrayBuffer(), file.name);
    const records = policies.map((policy) =>
      Object.fromEntries(Object.entries(policy).filter(([key]) => key !== "line"))
    );
    return {records, notes: policies.notes};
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
