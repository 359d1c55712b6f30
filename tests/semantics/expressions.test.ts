import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { outputsOf } from "../../scripts/case-host/jobs.js";
import { programOf, samples } from "./samples.js";

const seed = Number(process.env.EXPRESSION_SEED ?? 1);
const count = Number(process.env.EXPRESSION_COUNT ?? 400);
const configurations = (["core", "vo"] as const).flatMap((dialect) => [false, true].map((vo4) => ({ dialect, vo4 })));

// One compilation for all samples is far quicker than a compilation for each, at the price of shrinking.
test("random integer and logical expressions give what the reference evaluator says", async () => {
  const batches = configurations.map((settings) => fc.sample(samples(settings), { seed, numRuns: count }));
  const outputs = await outputsOf(
    configurations.map(({ dialect, vo4 }, index) => ({
      dialect,
      switches: vo4 ? ["/vo4"] : [],
      text: programOf(batches[index]),
    })),
  );
  const differences = batches.flatMap((batch, index) => {
    const lines = outputs[index].split("\n");
    const setting = JSON.stringify(configurations[index]);
    return batch.flatMap(({ source, values, expected }, line) =>
      lines[line] === expected
        ? []
        : `${setting} ${source} with ${Object.values(values).join(" ")}: ${lines[line]}, not ${expected}`,
    );
  });
  expect(differences).toEqual([]);
}, 180_000);
