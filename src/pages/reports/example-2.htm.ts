// It ends in .htm because Framework takes ".html" off a link to a file.
import {sampleBasis} from "../../report/basis/samples.js";
import {writeReport} from "../../report/document.js";

process.stdout.write(writeReport(sampleBasis("example-2")).html);
