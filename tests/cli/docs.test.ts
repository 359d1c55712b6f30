import { expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { generatedPages } from "../../scripts/docs/pages.js";
import { commandOptions } from "../../src/cli/option-table.js";
import { shippedPath } from "../../src/package-root.js";

const read = (name: string) => readFileSync(shippedPath("docs", name), "utf8");

test.each(Object.keys(generatedPages))("docs/%s is current; `npm run docs` refreshes it", (name) => {
  expect(read(name)).toBe(generatedPages[name]());
});

test("docs/command-line.md names every option", () => {
  const page = read("command-line.md");
  expect(Object.keys(commandOptions.convert).filter((name) => !new RegExp(`\`--(no-)?${name}`).test(page))).toEqual([]);
});
