import { beforeAll, expect, test } from "@jest/globals";
import { convertWithAwkwardNames } from "../../scripts/golden/awkward-names.js";
import { observe } from "../../scripts/golden/behaviour.js";
import { goldenCases } from "../../scripts/golden/cases.js";

const cases = goldenCases().filter((golden) => golden.builds);
const trials = [];
let behaviours;

beforeAll(async () => {
  for (const golden of cases)
    trials.push({ golden, result: await convertWithAwkwardNames(golden, golden.expectedFiles()), isRun: true });
  behaviours = await observe(trials);
}, 900_000);

test.each(cases)("$name prints the same with the names that xs2cs makes up, and C#'s keywords", (golden) => {
  const index = cases.indexOf(golden);
  expect(golden.describe(trials[index].result.diagnostics.filter(({ severity }) => severity === "error"))).toBe("");
  expect(behaviours[index]).toEqual({ problems: [], output: golden.read("expected.txt")?.trimEnd() });
});
