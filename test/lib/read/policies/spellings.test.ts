// Files as administration systems export them, each beside the plain file that says the same.
import {expect, test} from "vitest";
import {readPolicies} from "../../../../src/lib/read/read-policies.js";

const date = "2026-12-31";
const lines = (text: string): string => text.replaceAll(" / ", "\n");
const rounded = (_: string, value: unknown) => (typeof value === "number" ? Number(value.toFixed(8)) : value);

async function read(text: string, options = {}) {
  const policies = await readPolicies(lines(text), undefined, options);
  return JSON.parse(
    JSON.stringify(
      policies.map((policy) => ({...policy, id: undefined, line: undefined})),
      rounded
    )
  );
}

const WHOLE = "age,benefit,premium / 40,1000,5";
const TWO = "age,benefit,premium / 40,1000,5 / 50,3000,7";
const TERM = "age,benefit,term,duration / 50,1000,20,15";
const PENSION = "age,benefit,product / 70,1200,annuity";

test.each([
  ["DOB,Commencement Date,Expiry Date,SA / 31/12/1976,31/12/2011,30/12/2031,1000", TERM],
  ["BirthDate,IssueDate,MaturityDate,Face / 12/31/1976,12/31/2011,12/31/2031,1000", TERM],
  ["BIRTH_DT,ISS_DT,MAT_DT,FACE_AMT / 19761231,20111231,20311231,1000", TERM],
  ["dob,start date,term,benefit / 31DEC1976,31-Dec-11,20,1000", TERM],
  ['dob,start date,term,benefit / "December 31, 1976",2011-12-31 00:00:00,20,1000', TERM],
  ["dob,issue date,term,benefit / 28125,40908,20,1000", TERM],
  ["Geburtsdatum;Versicherungsbeginn;Ablauf;Versicherungssumme / 31.12.1976;01.01.2012;01.01.2032;1000", TERM],
  ["Data de nascimento;Data de início;Prazo;Capital / 31-12-1976;31-12-2011;20;1000", TERM],
  ["Date of birth (dd/mm/yyyy),term,duration,benefit / 02/01/1977,20,15,1000", TERM],
  ["issue age,issue date,term,benefit / 35,2011-12-31,20,1000", TERM],
  ["issue age,dob,term,benefit / 35,1976-12-31,20,1000", TERM],
  ["age,maturity date,term,benefit / 50,2031-12-31,20,1000", TERM],
  ["age,policy year,term,benefit / 50,16,20,1000", TERM],
  ["age,duration,Years to maturity,benefit / 50,15,5,1000", TERM],
  ["age,term,Outstanding term (months),benefit / 50,20,60,1000", TERM],
  ["entry age,duration,Cease age,benefit / 35,15,55,1000", TERM],
  ["age,duration,plan,benefit / 50,15,20-Year Level Term,1000", TERM],
  ["age,duration,plan,benefit / 50,15,Term to 55,1000", TERM],
  ["age,term,duration,duration_months,benefit / 50,20,15,180,1000", TERM],
  ["age,term,dob,issue date,duration,benefit / 50,20,1976-08-01,2011-09-01,15,1000", TERM],
  ["age,term_y,term_m,duration,benefit / 50,19,6,15y 3m,1000", "age,benefit,term,duration / 50,1000,19.5,15.25"],
  ["age\tsum assured\tMonthly premium per 1000\tstatus / 40\t1000\t5\tIn force", WHOLE],
  [
    "age,benefit,premium,Business unit,Partner,Load date,Lapse rate,Cover / 40,1000,5,12,Bank,2027-01-02,0.05,Death",
    WHOLE
  ],
  ["age,benefit,premium,Billing / 40,1000,5,Quarterly", "age,benefit,premium,mode / 40,1000,5,4"],
  ["age,benefit,premium,Premium basis / 40,1000,5,Single", "age,benefit,premium,mode / 40,1000,5,single"],
  ["age,benefit,premium,Last status / 40,1000,5,Active / 50,1,1,Lapsed", WHOLE],
  ["age,benefit,premium,Agent status,Risk class,Payment method / 40,1000,5,Terminated,Standard,Direct debit", WHOLE],
  ["age,benefit,term,Class / 40,1000,9,Endowment", "age,benefit,term,product / 40,1000,9,endowment"],
  ["Annuitant ID,age,benefit / 1,70,1200", PENSION],
  ["id,age,benefit,premium / Ann,40,1000,5 / Bo,50,3000,7 / All,45,4000,12", TWO],
  ["id,age,benefit,premium / 1,40,1000,5 / Young,40,1000,5 / 2,50,3000,7 / 2 policies,45,4000,12", TWO],
  ["age,months,benefit / 50,6,1000", "age,benefit / 50.5,1000"],
  ["age,benefit,premium,Policy Status / 40,1000,5,Premium Paying / 50,1,1,Death Claim / 1,1,,NTU", WHOLE],
  ["age,benefit,premium,In force / 40,1000,5,Y / 50,1,1,N", WHOLE],
  ["age,benefit,premium,Lapsed / 40,1000,5, / 50,1,1,1", WHOLE],
  ["age,benefit,premium,Cond / 40,1000,5,Active / 50,1,1,Lapsed", WHOLE],
  ["idade;capital;prémio;Situação / 40;1000;5;Em vigor / 50;1;1;Anulada", WHOLE],
  ["age,benefit,premium,date of death / 40,1000,5, / 50,1,1,2025-03-01", WHOLE],
  ["age,benefit,premium,Marital status,Smoker status,Age band,Agent,State / 40,1000,5,Single,N,40-44,7,NY", WHOLE],
  ["age,benefit,premium,Rider sum,Loading,Currency,Status / 40,1000,5,0,0%,EUR,A", WHOLE],
  ["age,benefit,premium,Reserve,Surrender value,Next due date,Net premium / 40,1000,5,9,8,2027-01-05,4", WHOLE],
  ["age,benefit,premium,Height,Weight,Premiums paid to date,Sum at risk / 40,1000,5,180,80,900,700", WHOLE],
  ["age,Sum assured,Current sum assured,premium / 40,1000,1000.00,5", WHOLE],
  ["age,benefit,premium,mode / 40,1000,5,Monthly Direct Debit / 50,3000,7,12 - Monthly", TWO],
  ["age,benefit,monthly premium,annual premium / 40,1000,5,60", WHOLE],
  ["age,benefit,Monthly rate per mille / 40,1000,5", WHOLE],
  ['age,benefit,"Monthly premium per $1,000" / 40,1000,5', WHOLE],
  ["Sums assured in £'000 / age,benefit,premium / 40,1,5", WHOLE],
  ["age,benefit,premium / 40,1,0.005 / Note: all amounts in thousands", WHOLE],
  ['"Extract of 10,000 policies" / age,benefit,premium (cents) / 40,1000,500', WHOLE],
  ["id,age,benefit,premium / All,45,4000,12 / 1,40,1000,5 / 2,50,3000,7", TWO],
  ["id,age,benefit,premium / P1,40,1000,5 / P2,50,3000,7 / ,90,4000,12 / Average,45,2000,6", TWO],
  ["id,age,benefit,premium / 1,40,1000,5 / Subtotal,40,1000,5 / 2,50,3000,7 / Subtotal,50,3000,7 / Book,,4000,12", TWO],
  ["id,age,benefit,premium / 1,40,1000,5 / 2,50,3000,7 / 3,45,4000,12", `${TWO} / 45,4000,12`],
  ["id,age,benefit,premium / TOTAL-1,40,1000,5 / Total Care Ltd,50,3000,7", TWO],
  ["id,age,benefit,premium / 1,40,1000,5 / 2,40,1000,5 / ,40,1000,5", `${WHOLE} / 40,1000,5 / 40,1000,5`],
  ...["No. of Pols", "# policies", "POLS_IF", "Weight", "pol_cnt", "Lives in force", "Nb contrats"].map((heading) => [
    `age,benefit,${heading} / 40,1000,25`,
    "age,benefit,count / 40,1000,25"
  ]),
  ["age,benefit,plan / 40,1000,Life Paid Up at 65", "age,benefit,product,premium term / 40,1000,whole,25"],
  ["age,benefit,product,plan name / 40,1000,WL,10 Pay Life", "age,benefit,product,ppt / 40,1000,whole,10"],
  ["age,benefit,plan code,plan name / 40,1000,X1,Whole Life", "age,benefit,product / 40,1000,whole"],
  ["age,Annual pension / 70,1200", PENSION],
  ["age,benefit,premium,product / 70,1200,15000,Single Life Immediate Annuity", PENSION],
  ["age,sum assured,annuity,product / 70,0,1200,Lifetime pension", PENSION],
  ["age,pension,payment frequency / 70,1200,Q", "age,benefit,product,benefit_frequency / 70,1200,annuity,4"],
  ["age,pension,retirement age / 50,1200,65", "age,benefit,product,defer / 50,1200,annuity,15"],
  [
    "age,duration,current pension,Escalation %,Spouse %,Spouse DOB / 70,2.5,1210,10,50,1960-12-31",
    "age,duration,benefit,product,escalation,reversion,spouse_age / 70,2.5,1000,annuity,0.1,0.5,66"
  ],
  [
    "age,benefit,term,product,Mortgage rate / 40,1000,20,Decreasing Term,6%",
    "age,benefit,term,product,loan_rate / 40,1000,20,term,0.06"
  ]
])("%s", async (file, plain) => {
  expect(await read(file, {date})).toEqual(await read(plain));
});

test.each([
  ["age,benefit,premium,issue date / 40,1000,5,03/04/2011", WHOLE],
  ["age,dob,benefit,premium / 40,03/04/1986,1000,5", WHOLE],
  ["age,benefit,term,duration,issue date,maturity date / 50,1000,20,15,2011-12-31,2031-12-31", TERM]
])("dates that change nothing need no valuation date: %s", async (file, plain) => {
  expect(await read(file)).toEqual(await read(plain));
});

test.each([
  ...[
    "Critical Illness Term",
    "Joint Life Term",
    "Second to Die WL",
    "Family Income Term",
    "Long Term Savings",
    "Yearly Renewable Term",
    "Increasing Term",
    "Mortgage Term",
    "Limited Pay Whole Life",
    "Deferred Annuity",
    "Joint and Survivor Annuity",
    "T20"
  ].map((name) => [`product / 40,1000,5,20,${name}`, name]),
  ...["Bi-monthly", "4-weekly", "Fortnightly", "Biannual", "S", "6"].map((mode) => [
    `mode / 40,1000,5,20,${mode}`,
    mode
  ]),
  ["status / 40,1000,5,20,Waiver", "Waiver"],
  ["status / 40,1000,5,20,A / 40,1000,5,20,S", "status"],
  ["ccy / 40,1000,5,20,EUR / 40,1000,5,20,USD", "USD"],
  ["Rider sum assured / 40,1000,5,20,500", "Rider sum assured"],
  ["Accrued bonus / 40,1000,5,20,500", "Accrued bonus"],
  ["Maturity benefit / 40,1000,5,20,1000", "Maturity benefit"],
  ["Age 2 / 40,1000,5,20,38", "Age 2"],
  ["Joint life / 40,1000,5,20,Y", "Joint life"],
  ["Extra mortality / 40,1000,5,20,50%", "Extra mortality"],
  ["Issue year / 40,1000,5,20,2011", "Issue year"],
  ["Term unit / 40,1000,5,20,M", "Term unit"],
  ["Medical loading / 40,1000,5,20,50%", "Medical loading"],
  ["Cover basis / 40,1000,5,20,Decreasing", "Cover basis"],
  ["Life basis / 40,1000,5,20,Joint", "Life basis"],

  ["id,N / 40,1000,5,20,1,25", "N"],
  ["Units / 40,1000,5,20,25", "Units"],
  ["annual premium / 40,1000,5,20,35", "annual premium"],
  ["dob / 40,1000,5,20,1970-01-01", "dob"],
  ["duration,remaining term / 40,1000,5,20,3,5", "remaining term"],
  ["issue date / 40,1000,5,20,13/01/2020 / 40,1000,5,20,01/13/2020", "01/13/2020"],
  ["issue date / 40,1000,5,20,2020-02-30", "2020-02-30"]
])("%s is refused, naming %s and the way to settle it", async (rest, named) => {
  const {message} = await read(`age,benefit,premium,term,${rest}`, {date}).catch((error) => error);
  expect(message).toContain(`"${named}"`);
  expect(message).toMatch(/layout|Write/);
});
