import {InputError} from "../../lib/input/input-error.js";
import {refusalOf} from "../../lib/input/refusal.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {writeReport} from "../../report/document.js";
import {serve} from "../task/serve.js";
import type {Written} from "./jobs.js";

serve({
  report(basis: BasisFile): Written {
    try {
      return {report: writeReport(basis)};
    } catch (error) {
      if (error instanceof InputError) return {fault: refusalOf(error)};
      throw error;
    }
  }
});
