import fc from "fast-check";
import { declarations, initialArguments, Machine, reportCall, typedParameters } from "./machine.js";
import { type Chooser, type Code, pick } from "./operands.js";
import { type Place, placeKinds } from "./places.js";
import { deconstruction, expressionUses, forLoop, referenceToBase } from "./uses.js";

export interface Sample {
  readonly title: string;
  readonly declaration: string;
  readonly call: string;
  readonly expected: string;
}

/** Statements, and the declaration that holds them. */
interface Body extends Code<unknown> {
  /** They are a constructor's, and start with the call of this base class. */
  readonly base?: string;
}

const seeing = (source: string, value: Code): Body => ({ source, run: (m) => m.see(value.run(m)) });

const positions: Record<string, (value: Code) => Body> = {
  statement: (value) => value,
  assigned: (value) => ({ source: `uLocal := ${value.source}`, run: (m) => m.cells.set("uLocal", value.run(m)) }),
  "second initial value": (value) => ({
    source: `LOCAL nFirst := Pick(1), nSecond := (${value.source}) AS INT\nSeen(nSecond)`,
    run: (m) => (pick(1).run(m), m.see(value.run(m))),
  }),
  condition: (value) => ({
    source: `IF (${value.source}) > 20\nSeen(1)\nENDIF`,
    run: (m) => value.run(m) > 20 && m.see(1),
  }),
  "condition that may be skipped": (value) => ({
    source: `IF Flip() == 1\nNOP\nELSEIF Flip() == 2 .AND. (${value.source}) > 0\nNOP\nELSEIF (${value.source}) > 20\nSeen(1)\nENDIF`,
    run: (m) => m.flip() === 1 || (m.flip() === 2 && value.run(m) > 0) || (value.run(m) > 20 && m.see(1)),
  }),
  "loop condition": (value) => ({
    source: `DO WHILE Seen(${value.source}) != 999 .AND. !Tick()\nENDDO`,
    run(m) {
      do m.see(value.run(m));
      while (!m.tick());
    },
  }),
  argument: (value) => ({
    source: `SeenAll(Flip(), (${value.source}), gnPosition)`,
    run: (m) => [m.flip(), value.run(m), m.position].forEach((each) => m.see(each)),
  }),
  codeblock: (value) => seeing(`Seen(Eval({|| ${value.source}}))`, value),
  "argument of a constructor": (value) => seeing(`Holder{(${value.source})}`, value),
  "argument of SUPER": (value) => ({ ...seeing(`SUPER((${value.source}))`, value), base: "Holder" }),
};

function inRoutine(name: string, body: Body, { isUntyped }: Chooser): Pick<Sample, "declaration" | "call"> {
  // With PCount(), an untyped routine keeps its parameters in the array of its arguments.
  const parameters = isUntyped ? typedParameters.replace(/ AS \w+/g, "") : typedParameters;
  const closure = body.source.includes("cbFlip") ? "LOCAL cbFlip := {|| i := 3 - i} AS CODEBLOCK\n" : "";
  const lines = `${closure}${body.source}\n${isUntyped ? "PCount()\n" : ""}${reportCall}`;
  if (!body.base)
    return { declaration: `PROCEDURE ${name}(${parameters})\n${lines}`, call: `${name}(${initialArguments})` };
  return {
    declaration: `CLASS ${name} INHERIT ${body.base}\nCONSTRUCTOR(${parameters})\n${lines}\nEND CLASS`,
    call: `${name}{${initialArguments}}`,
  };
}

function inInitializer(name: string, body: Body): Pick<Sample, "declaration" | "call"> {
  return {
    declaration: `CLASS ${name}\nEXPORT n := ${body.source} AS INT\nEND CLASS`,
    call: `${name}{}, Report(${initialArguments})`,
  };
}

const statementUses: Record<string, (place: Place, chooser: Chooser) => Body> = {
  "FOR counter": forLoop,
  deconstruction,
  "reference to SUPER": (place, chooser) => ({ ...referenceToBase(place, chooser), base: "Bumper" }),
};

const positionNames = [...Object.keys(positions), "field initializer"];
const pairs = Object.keys(placeKinds).flatMap((kind) =>
  Object.keys({ ...expressionUses, ...statementUses }).map((use) => ({ kind, use })),
);

/** So many samples have each kind of place with each use. Further rounds move each pair on to the next position. */
export const oneRound = pairs.length;

function sampleAt(number: number, seed: number, oneOf: Chooser["oneOf"]): Sample {
  const { kind, use } = pairs[number % oneRound];
  const turn = seed + Math.floor(number / oneRound) + (number % oneRound);
  const position = use in statementUses ? "statement" : positionNames[turn % positionNames.length];
  const hasLocals = position !== "field initializer";
  const chooser = {
    oneOf,
    hasLocals,
    isUntyped: oneOf([false, true]),
    hasClosure: hasLocals && !`${use} ${position}`.includes("SUPER"),
  };
  const place = placeKinds[kind](chooser);
  const value = expressionUses[use]?.(place, chooser);
  const body = !value
    ? statementUses[use](place, chooser)
    : hasLocals
      ? positions[position](value)
      : seeing(`Seen(${value.source})`, value);
  const machine = new Machine();
  body.run(machine);
  return {
    title: `${kind}, ${use}, ${position}`,
    ...(hasLocals ? inRoutine(`Sample${number}`, body, chooser) : inInitializer(`Sample${number}`, body)),
    expected: machine.report,
  };
}

export function samples(seed: number, count: number): Sample[] {
  const [numbers] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
  const oneOf: Chooser["oneOf"] = (items) => items[(numbers.next().value as number) % items.length];
  return Array.from({ length: count }, (_, number) => sampleAt(number, seed, oneOf));
}

/** A program that prints one line for each sample. */
export function programOf(batch: readonly Sample[]): string {
  return [
    declarations,
    ...batch.map(({ declaration }) => declaration),
    "FUNCTION Start() AS VOID",
    "PUBLIC mVariable",
    "OpenTables(), ResetAll()",
    ...batch.map(({ call }) => call),
    "",
  ].join("\n");
}
