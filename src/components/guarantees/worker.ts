import {accountFans, fairWithdrawalFee, hedgedLosses, simulatedValues} from "../../course/variable-annuities/runs.js";
import {serve} from "../task/serve.js";

serve({paths: accountFans, values: simulatedValues, hedge: hedgedLosses, withdrawal: fairWithdrawalFee});
