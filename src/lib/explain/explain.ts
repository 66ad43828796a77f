// Each function here takes the same arguments as the library function of the same name, and returns its Working.
export {deathProbability, expectation, survival} from "./lifetime.js";
export {annuity, insurance, presentValue, pureEndowment} from "./present-values.js";
export {premium, singlePremium} from "./premiums.js";
export {grossPremium, loadedPremium} from "./gross-premium.js";
export {reserve, retrospectiveReserve} from "./reserves.js";
export {claimsAcceleration, woolhouse} from "./classical.js";
export {percentilePremium} from "./risk.js";
export {contingentInsurance, reversionaryAnnuity, statePremium, stateValue} from "./states.js";
export {leastPremium} from "./universal-life.js";
