import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { decodeSource, SourceError } from "../../src/source/decode.js";
import type { SourceUnit } from "../../src/syntax/tree/index.js";
import { parse, parseClean, sketch, vo } from "./parsing.js";

const sample = readFileSync(new URL("all-forms.prg", import.meta.url), "utf8");
const pieces = sample.match(/\w+|\s+|[^]/g) ?? [];
const settings = { seed: 20_240_131, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const place = fc.noBias(fc.nat(pieces.length - 1));
const insertion = fc.oneof(
  place.map((index) => pieces[index]!),
  fc.constantFrom("", "\n", ";", '"', "'", "/*", "#", "\\", "@@", "\x1a", "é", "𝔘", " END ", "{", "}", "=>\n"),
);
const mutant = fc.array(fc.tuple(place, fc.nat(3), insertion), { minLength: 1, maxLength: 12 }).map((edits) => {
  const edited = [...pieces];
  for (const [at, removed, inserted] of edits) edited.splice(at, removed, inserted);
  return edited.join("");
});

/** What a consumer of the tree relies on, whatever the input. */
function flawsOf(unit: SourceUnit): string[] {
  const flaws: string[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const { kind, start, end } = value as { kind?: string; start?: number; end?: number };
    const isInFile = start === undefined || (start >= 0 && start <= end! && end! < unit.tokens.file.length);
    if (!isInFile) flaws.push(`${kind} spans ${start} to ${end}`);
    if (kind === "unparsed" && unit.diagnostics.length === 0) flaws.push("unparsed text has no diagnostic");
    Object.values(value).forEach(visit);
  };
  visit(unit.declarations);
  for (const { text, location } of unit.diagnostics) if (!location || /undefined|_[A-Z]+,/.test(text)) flaws.push(text);
  return flaws;
}

test("the letter case of the sample changes nothing but its names", () => {
  const trees = [sample, sample.toLowerCase(), sample.toUpperCase()].map((text) =>
    sketch(parseClean(text, vo).declarations).toLowerCase(),
  );
  expect(new Set(trees).size).toBe(1);
});

test("mutated source always gives a sound tree", () => {
  const dialect = fc.constantFrom(...(["core", "vo", "vulcan"] as const));
  fc.assert(
    fc.property(mutant, dialect, (text, dialect) => expect(flawsOf(parse(text, { dialect }))).toEqual([])),
    settings,
  );
});

test("any bytes give text or a typed refusal", () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  fc.assert(
    fc.property(mark, fc.uint8Array({ maxLength: 60 }), (start, bytes) => {
      try {
        expect(flawsOf(parse(decodeSource(Uint8Array.from([...start, ...bytes])), vo))).toEqual([]);
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
      }
    }),
    settings,
  );
});
