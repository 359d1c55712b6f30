import { expect, test } from "@jest/globals";
import { outputsOf } from "../../scripts/case-host/jobs.js";
import { convertSource } from "../../src/index.js";
import { untypedProgram } from "./untyped/programs.js";

const firstSeed = Number(process.env.INFERENCE_SEED ?? 1);
const rounds = Number(process.env.INFERENCE_ROUNDS ?? 1);
const options = { dialect: "vo", switches: ["/lb", "/vo7"] };
const modes = [{ infer: false }, {}, { wholeProgram: true }];

test(
  "an untyped program prints the same with inference as without",
  async () => {
    const texts = Array.from({ length: rounds }, (_, round) => untypedProgram(firstSeed + round, 8));
    const outputs = await outputsOf(texts.flatMap((text) => modes.map((mode) => ({ ...options, ...mode, text }))));
    texts.forEach((_, round) => {
      const [plain, ...inferred] = outputs.slice(round * 3, round * 3 + 3).map((output) => output.split("\n"));
      expect(plain.length).toBeGreaterThan(32);
      for (const lines of inferred) expect({ round, lines }).toEqual({ round, lines: plain });
    });
  },
  rounds * 180_000,
);

test("the generated programs give inference much to do", async () => {
  const text = untypedProgram(1, 4);
  const counts = [];
  for (const mode of modes) {
    const { csharp } = await convertSource(text, { ...options, ...mode });
    counts.push(csharp.match(/\bUsual \w+/g).length);
  }
  expect(counts[1]).toBeLessThan(counts[0] * 0.9);
  expect(counts[2]).toBeLessThan(counts[1]);
}, 60_000);
