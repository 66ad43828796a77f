import {manyScenarios, onePortfolio} from "../../course/simulation/portfolio-runs.js";
import {serve} from "../task/serve.js";

serve({
  portfolio: onePortfolio,
  scenarios: manyScenarios,
  async file({file}: {file: File}, onProgress) {
    const {clientsFromFile} = await import("../../lib/models/simulation/client-file.js");
    return clientsFromFile(await file.arrayBuffer(), file.name, onProgress);
  }
});
