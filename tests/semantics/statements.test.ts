import { expect, test } from "@jest/globals";
import { outputsOf } from "../../scripts/case-host/jobs.js";
import { oneRound, programOf, samples } from "./statements/samples.js";

const seed = Number(process.env.STATEMENT_SEED ?? 1);
const rounds = Number(process.env.STATEMENT_ROUNDS ?? 1);

test(
  "every use of every kind of place evaluates and stores what the reference evaluator says",
  async () => {
    const all = samples(seed, rounds * oneRound);
    const batches = Array.from({ length: rounds }, (_, round) => all.slice(round * oneRound, (round + 1) * oneRound));
    const switches = ["/lb", "/vo7", "/memvar"];
    const outputs = await outputsOf(batches.map((batch) => ({ dialect: "vo", switches, text: programOf(batch) })));
    const differences = batches.flatMap((batch, round) => {
      const lines = outputs[round].split(/\r?\n/);
      return batch.flatMap(({ title, declaration, expected }, line) =>
        lines[line] === expected ? [] : `${title}\n${declaration}\nprints   ${lines[line]}\nexpected ${expected}`,
      );
    });
    expect(differences).toEqual([]);
  },
  rounds * 180_000,
);
