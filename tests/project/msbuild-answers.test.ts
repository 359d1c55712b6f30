import { expect, test } from "@jest/globals";
import { join, relative } from "node:path";
import { Evaluation, ProjectFiles } from "../../src/project/msbuild/evaluation.js";
import { ItemEvaluation } from "../../src/project/msbuild/items.js";
import { toPosix } from "../../src/project/paths.js";
import { implicitItems } from "../../src/project/read/implicit-items.js";
import { folderWith } from "./folders.js";
import { answers } from "./msbuild-answers.js";

test.each(Object.entries(answers))("as MSBuild has it: %s", (_, { files, properties = {}, items = {} }) => {
  const folder = folderWith(files);
  const evaluation = new Evaluation(join(folder, "A.xsproj"), new ProjectFiles(), { Configuration: "Debug" });
  const evaluated = new ItemEvaluation(evaluation, implicitItems(evaluation)).items;
  const listOf = (key: string) => {
    const [type, ...names] = key.split(" ");
    return evaluated
      .filter((item) => item.type === type)
      .map(({ path, metadata }) =>
        [toPosix(relative(folder, path)), ...names.map((name) => metadata.get(name) ?? "")].join(" "),
      );
  };
  expect(Object.fromEntries(Object.keys(properties).map((name) => [name, evaluation.text(name)]))).toEqual(properties);
  expect(Object.fromEntries(Object.keys(items).map((key) => [key, listOf(key)]))).toEqual(items);
  expect(evaluation.diagnostics).toEqual([]);
});
