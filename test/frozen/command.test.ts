import {commandCases} from "./cases/command.js";
import {checkFrozen} from "./check.js";
import {current} from "./subject.js";

checkFrozen("command", commandCases(current));
