import { expect, test } from "@jest/globals";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts") && !path.includes("/generated/"));

function importGraph({ withTypes }: { withTypes: boolean }) {
  const importsOf = (file: string) =>
    [...readFileSync(`src/${file}`, "utf8").matchAll(/^(?:import|export) (type )?[^;=(]*? from "(\.[^"]*)\.js"/gm)]
      .filter(([, isType]) => withTypes || !isType)
      .map(([, , target]) => posix.join(posix.dirname(file), `${target}.ts`));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

/** For each file, all that it imports, directly or not. */
function closure(graph: Map<string, string[]>) {
  return new Map(
    files.map((file) => {
      const reached = new Set(graph.get(file));
      for (const other of reached) for (const next of graph.get(other) ?? []) reached.add(next);
      return [file, reached];
    }),
  );
}

const reachedByValues = closure(importGraph({ withTypes: false }));

function largestCycle(folder: string) {
  const cycleOf = (file: string) =>
    [...reachedByValues.get(file)!].filter((other) => reachedByValues.get(other)?.has(file)).sort();
  return files
    .filter((file) => file.startsWith(folder))
    .map(cycleOf)
    .reduce((a, b) => (b.length > a.length ? b : a));
}

// A stage that follows a recursive tree has one cycle: its switch over node kinds, and the rules that it calls.
test.each([
  ["", 16],
  ["binding/", 8],
])("no import cycle in src/%s has more than %i files", (folder, limit) => {
  const cycle = largestCycle(folder);
  expect(cycle.length > limit ? cycle : []).toEqual([]);
});

test("declarations and names do not depend on the binding of bodies, even for a type", () => {
  const reached = closure(importGraph({ withTypes: true }));
  const declarations = files.filter((file) => /^binding\/(declarations|names)\//.test(file));
  const dependencies = new Set(declarations.flatMap((file) => [...reached.get(file)!]));
  expect(dependencies).toContain("binding/known-types.ts");
  const bodies = /^binding\/(binder\.ts|expressions|statements|conversions|overloads)/;
  expect([...dependencies].filter((file) => bodies.test(file))).toEqual([]);
});
