import {expect, test} from "vitest";
import {eachPolicy} from "../../../src/lib/read/policies/each-policy.js";
import {readPolicies} from "../../../src/lib/read/read-policies.js";
import {smallWorkbook} from "./small-workbook.js";

const column = async (text, field) => (await readPolicies(text)).map((policy) => policy[field]);
const line = expect.any(Number);
const CLEAN = [
  {id: "007", age: 32, sex: "male", benefit: 100_000, premium: 140.5, premiumFrequency: 12, line},
  {id: "b", age: 40, sex: "female", benefit: 80_000, premium: 110, premiumFrequency: 12, line}
];

test.each([
  ["plain", "policy_id,age,sex,sum_assured,premium\n007,32,M,100000,140.5\nb,40,F,80000,110"],
  [
    "dollars",
    'Policy No.,AGE,Gender,Face Amount ($),Monthly Premium\n007,32,Male,"$100,000",$140.50\nb,40,female,"$80,000",$110'
  ],
  ["Portuguese", "Apólice;Idade;Sexo;Capital seguro;Prémio\n007;32;H;100.000 €;140,50 €\nb;40;M;80.000 €;110 €"],
  ["Spanish", "Nº de póliza;Edad;Sexo;Suma asegurada;Prima mensual\n007;32;M;100.000;140,5\nb;40;F;80.000;110"],
  ["French", "N° de police\tÂge\tSexe\tCapital assuré\tPrime\n007\t32\tH\t100 000\t140,5\nb\t40\tF\t80 000\t110"],
  ["Italian", "Polizza;Età;Sesso;Capitale assicurato;Premio\n007;32;Uomo;100000;140,5\nb;40;Donna;80000;110"],
  [
    "German",
    Buffer.from(
      "Vertragsnummer;Alter;Geschlecht;Versicherungssumme;Prämie\r\n007;32;m;100.000,-;140,5\r\nb;40;w;80.000,-;110",
      "latin1"
    )
  ],
  ["explained codes", "id,age,sex (1=male 2=female),benefit,premium\n007,32,1,100000,140.5\nb,40,2,80000,110"],
  ["thousands", "id,age,sex,benefit (000s),premium\n007,32,M,100,140.5\nb,40,F,80,110"],
  [
    "titles, totals and notes",
    "In force\n\nid,age,sex,benefit,premium\n007,32,M,100000,140.5\n,,,,\nb,40,F,80000,110\nTotal,,,180000,250.5\nSource: head office, 2024"
  ],
  [
    "a workbook",
    smallWorkbook({
      About: [["Our book"]],
      Book: [
        ["id", "age", "sex", "benefit", "premium"],
        ["007", 32, "M", 1e5, 140.5],
        ["b", 40, "F", 8e4, 110],
        [null, null, null, 18e4]
      ]
    })
  ]
])("%s gives the same policies", async (_, content) => {
  expect(await readPolicies(content)).toEqual(CLEAN);
});

test("the age now is the age at issue plus the duration, and a term implies term insurance", async () => {
  const policies = await readPolicies(
    "age_at_entry,policy_term,duration_mth,premium_term,policy_count,sum_assured\n30,10,18,5,3,1000"
  );
  expect(policies).toEqual([
    {id: "1", age: 31.5, duration: 1.5, product: "term", term: 10, premiumTerm: 5, count: 3, benefit: 1000, line: 2}
  ]);
});

test("look-alike columns are ignored, and the notes say so", async () => {
  const policies = await readPolicies(
    "Product,PolicyType,IssueAge,PaymentMode,PremFreq,PolicyTerm,MaxPolicyTerm,SumAssured\nENDW,1,30,1,12,15,65,1\nWL,1,30,1,4,99,99,1"
  );
  expect(policies.map(({product, term, premiumFrequency}) => [product, term, premiumFrequency])).toEqual([
    ["endowment", 15, 12],
    ["whole", undefined, 4]
  ]);
  expect(policies.notes).toContain('Columns ignored: "PolicyType", "PaymentMode" and "MaxPolicyTerm".');
  expect(Object.keys(policies)).toEqual(["0", "1"]);
});

test.each([
  ["annual_premium", "1200", 1200, 1],
  ["Premium p.a.", "1200", 1200, 1],
  ["Prime par mois", "100", 100, 12],
  ["Jahresbeitrag", "1200", 1200, 1],
  ["premium per year", "1200", 1200, 1],
  ["premium,frequency", "300,Quarterly", 300, 4],
  ["annual_premium,frequency", "1200,12", 100, 12],
  ["premium,frequency", "9000,single", undefined, undefined],
  ["NetSinglePremium", "9000", undefined, undefined]
])("the premium under %s, %s, is one instalment", async (headings, cells, premium, frequency) => {
  const [policy] = await readPolicies(`age,benefit,${headings}\n30,1000,${cells}`);
  expect([policy.premium, policy.premiumFrequency]).toEqual([premium, frequency]);
});

test.each([
  ["its column", "age;benefit\n30;100,000\n40;1,250,000", 100_000, /rest of its column/],
  ["the file", "age;benefit;premium\n30;100,000;12.5", 100_000, /other columns/],
  ["the delimiter", "age;benefit\n30;100.000", 100_000, /semicolons/],
  ["the delimiter", "age,benefit\n30,100.000", 100, /commas/]
])("a doubtful mark is settled by %s", async (_, text, benefit, note) => {
  const policies = await readPolicies(text);
  expect(policies[0].benefit).toBe(benefit);
  expect(policies.notes.join()).toMatch(note);
});

test("lines are counted through titles, empty rows and quoted line breaks", async () => {
  expect(await column('Book\n\nage,benefit,remark\n30,1,"two\nlines"\n\n40,1,', "line")).toEqual([4, 7]);
});

test.each([
  ["age,benefit\n30,1000\nforty,1000", /line 3, column 1 \(A\), "age": "forty"/],
  ["age,benefit\n30,-5", /line 2, column 2 \(B\), "benefit": "-5"/],
  ["id,age,benefit\na,30,1000\nb", /line 3.*empty cell/],
  ["id,age,benefit\nAnn Lee\nb,30,1000", /line 2: there is text/],
  ["age,benefit,premium\n30,100,000,12", /line 2.*past the last heading/],
  ["age,sex,benefit\n30,1,5\n30,2,5", /not clearly male or female/],
  ["idade,sexo,capital\n30,M,5", /"M" is not clearly/],
  ["age,sex,benefit\n30,H,5\n30,M,5\n30,F,5", /line 3.*"M" is not clearly/],
  ["age,benefit,product,term\n30,5,unit linked,10", /"unit linked" is not a product that can be valued/],
  ["age,benefit,product\n30,5,term", /needs a term/],
  ["age,benefit,term,duration\n30,5,10,11", /already ended/],
  ['age,benefit,name\n30,5,"Ann\n40,5,Bo\n50,5,Cy', /line 2 is not closed/],
  ["age,age,benefit\n30,31,5", /same thing/],
  ["age,qx\n30,0.001", /no column of benefits/],
  [`age,benefit\n${"x,1\n".repeat(8)}`, /^8 rows[^]*line 6[^]*3 more\.$/]
])("%j is refused with its cause", async (text, message) => {
  await expect(readPolicies(text)).rejects.toMatchObject({
    name: "InputError",
    field: "file",
    message: expect.stringMatching(message)
  });
});

test("streaming visits each policy in order and reports progress", async () => {
  const [ages, fractions] = [[], []];
  const {count} = await eachPolicy("age,benefit\n30,1\n40,1", ({age}) => ages.push(age), {
    onProgress: (done) => fractions.push(done)
  });
  expect([count, ages, fractions]).toEqual([2, [30, 40], [0, 1]]);
});

test("one policy past the limit is refused", {timeout: 60_000}, async () => {
  await expect(eachPolicy(`age,benefit\n${"30,1\n".repeat(1_000_001)}`, () => {})).rejects.toThrow(/1,000,000/);
});
