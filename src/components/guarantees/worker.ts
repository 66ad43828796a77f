import {
  accountFans,
  fairWithdrawalFee,
  hedgedLosses,
  simulatedValues
} from "../../course/variable-annuities/guarantee-runs.js";
import {serve} from "../task/serve.js";

serve({paths: accountFans, values: simulatedValues, hedge: hedgedLosses, withdrawal: fairWithdrawalFee});
