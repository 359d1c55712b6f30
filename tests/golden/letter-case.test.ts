import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { resolveOptions } from "../../src/options/defaults.js";
import { goldenCases } from "../../scripts/golden/cases.js";
import { withFoldedText, withOtherCase } from "../../scripts/golden/letter-case.js";

const spellings = [
  (word: string) => word.toLowerCase(),
  (word: string) => word.toUpperCase(),
  (word: string) => word.replace(/./g, (letter, index) => (index % 2 ? letter.toUpperCase() : letter.toLowerCase())),
];

test("keywords and uses are respelled, and declarations are not", () => {
  const text = 'Function Twice(Count As Int32) As Int\nReturn Count:CompareTo("Count") // Count\n';
  expect(withOtherCase(text, "a.prg", resolveOptions(), spellings[0])).toBe(
    'function Twice(Count as int32) as int\nreturn count:compareto("Count") // Count\n',
  );
});

test.each(goldenCases())("letter case does not change the C# of $name", async (golden) => {
  const expected = withFoldedText(golden.expectedFiles());
  const choices = fc.noShrink(fc.infiniteStream(fc.constantFrom(...spellings)));
  const property = fc.asyncProperty(choices, async (stream) => {
    const respell = (word: string) => stream.next().value(word);
    const result = await golden.convert((text, path, { options }) => withOtherCase(text, path, options, respell));
    expect(withFoldedText(result.files)).toEqual(expected);
  });
  await fc.assert(property, { seed: 2024, numRuns: 1 });
});
