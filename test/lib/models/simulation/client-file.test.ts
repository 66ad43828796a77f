import {expect, test} from "vitest";
import {clientsFromFile} from "../../../../src/lib/models/simulation/client-file.js";

test("the simulation's own download of clients loads again", async () => {
  const csv = "Age,Benefit,NetSinglePremium,Die,SurviveYears\n40,1000,123.4,80,40\n41,2000,200.1,91,50\n";
  const {ages, benefits} = await clientsFromFile(csv, "clients.csv");
  expect([...ages, ...benefits]).toEqual([40, 41, 1000, 2000]);
});

test("an annuity is not simulated as life cover", async () => {
  const csv = "age,benefit,product\n40,1000,whole life\n65,1000,annuity\n";
  await expect(clientsFromFile(csv, "clients.csv")).rejects.toThrow(/Line 3 pays nothing on death/);
});
