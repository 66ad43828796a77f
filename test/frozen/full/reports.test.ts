import {reportCases} from "../cases/reports.js";
import {checkFrozen} from "../check.js";
import {current} from "../subject.js";

checkFrozen("reports", reportCases(current));
