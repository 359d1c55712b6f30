import { expect, test } from "@jest/globals";
import { resolveOptions } from "../../src/options/defaults.js";
import { commentProblems, withNumberedComments } from "../../scripts/golden/numbered-comments.js";

test("every line is numbered, but for those of a TEXT block", () => {
  const text = "x := 1 + ;\n2 /* a\nb */\nTEXT TO s\nplain\nENDTEXT\n";
  expect(withNumberedComments(text, resolveOptions({ dialect: "vo" }))).toBe(
    "x := 1 + ; // «1»\n2 /* a // «2»\nb */ // «3»\nTEXT TO s // «4»\nplain\nENDTEXT // «6»\n",
  );
});

test("lost, repeated and moved comments are noticed", () => {
  const source = "// «1»\n// «2»\n// «3»\n";
  expect(commentProblems(source, source, false)).toEqual([]);
  expect(commentProblems(source, '// «1»\nF("«2»"); // «3»', false)).toEqual(["comments lost, from lines 2"]);
  expect(commentProblems(source, `${source}// «3»`, false)).toEqual(["comments repeated, from lines 3"]);
  expect(commentProblems(source, "// «2»\n// «1»\n// «3»", false)).toEqual(["comments out of order, from lines 2"]);
  expect(commentProblems(source, "// «2»\n// «1»\n// «3»", true)).toEqual([]);
});
