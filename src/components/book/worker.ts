// Reads and values a policy file away from the page, so that a large one cannot freeze it.
import {spotCurve} from "../../lib/interest/spot-curve.js";
import {valueFile} from "../../lib/projection/books/value-file.js";
import {outlineOf} from "../../lib/read/policies/outline.js";
import {surveyFile} from "../../lib/read/policies/survey.js";
import {estimatesCsv} from "../../views/book-tables.js";
import {csvBlob} from "../../views/csv.js";
import type {BookReply, BookRequest, Valued} from "./book-messages.js";
import {failureOf} from "../../lib/input/refusal.js";

const SHOWN = 100;

const say = (reply: BookReply): void => postMessage(reply);

async function value({file, basis, choices: {layout, date}}: BookRequest): Promise<Valued> {
  const interest = typeof basis.interest === "number" ? basis.interest : spotCurve(basis.interest);
  const survey = await surveyFile(await file.arrayBuffer(), layout);
  say({outline: outlineOf(survey)});
  const valued = valueFile(survey, {...basis, interest}, {date, onProgress: (fraction) => say({fraction})});
  const csv = csvBlob([...estimatesCsv(valued.estimates)]);
  return {...valued, estimates: valued.estimates.slice(0, SHOWN), csv};
}

addEventListener("message", ({data}: MessageEvent<BookRequest>) => {
  value(data).then(
    (valued) => say({valued}),
    (error) => say(failureOf(error))
  );
});
