import {manyScenarios, onePortfolio} from "../../course/simulation/portfolio-runs.js";
import {clientsFromFile} from "../../lib/models/simulation/client-file.js";
import {serve} from "../task/serve.js";

serve({
  portfolio: onePortfolio,
  scenarios: manyScenarios,
  file: async ({file}: {file: File}, onProgress) => clientsFromFile(await file.arrayBuffer(), file.name, onProgress)
});
