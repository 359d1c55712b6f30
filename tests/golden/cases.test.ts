import { beforeAll, describe, expect, test } from "@jest/globals";
import { hasErrors } from "../../src/diagnostics/policy.js";
import { observe } from "../../scripts/golden/behaviour.js";
import { goldenCases } from "../../scripts/golden/cases.js";
import { convertWithComments } from "../../scripts/golden/numbered-comments.js";

const cases = goldenCases();
const observed = new Map();

// One batch for all, because starting the C# compiler costs more than all the cases together.
beforeAll(async () => {
  const trials = [];
  for (const golden of cases) {
    const result = await golden.convert();
    const commented = await convertWithComments(golden, result);
    observed.set(golden, { result, commentProblems: commented.problems });
    trials.push({ golden, result, isRun: true }, { golden, result: commented.result, isRun: false });
  }
  const behaviours = await observe(trials);
  for (const [index, golden] of cases.entries()) {
    const [plain, commented] = behaviours.slice(2 * index);
    Object.assign(observed.get(golden), { plain, commented });
  }
}, 900_000);

describe.each(cases)("$name", (golden) => {
  test("converts to the expected C#", () => {
    const { result } = observed.get(golden);
    expect(golden.describe(result.diagnostics)).toBe(golden.read("diagnostics.txt") ?? "");
    expect(result.files).toEqual(golden.expectedFiles());
  });

  test("keeps a comment from every line, in order", () => {
    const { commentProblems, commented } = observed.get(golden);
    expect([...commentProblems, ...commented.problems]).toEqual([]);
  });

  if (!golden.builds) return;

  test("compiles, and prints what is expected", () => {
    const { result, plain } = observed.get(golden);
    expect(hasErrors(result.diagnostics)).toBe(false);
    expect(plain.problems).toEqual([]);
    expect(plain.output).toBe(golden.read("expected.txt")?.trimEnd());
  });
});
