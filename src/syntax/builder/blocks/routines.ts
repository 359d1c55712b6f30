import type { RoutineDeclaration, Statement } from "../../tree/index.js";
import type { Builder } from "../builder.js";
import { withLocalParameters } from "../fox/parameters.js";
import { entityOfRoutine } from "../literals/entity-names.js";
import { close, closeIfEnded } from "./containment.js";
import { buildBlock, headInBody } from "./statements.js";

export function buildRoutine(lines: Builder): RoutineDeclaration {
  return buildRoutineBody(lines, lines.read("routineLine"));
}

/** Reads the statements of the routine whose first line has just been read. */
export function buildRoutineBody(lines: Builder, routine: RoutineDeclaration): RoutineDeclaration {
  const body = routine.body ?? lines.file.within(entityOfRoutine(routine), () => buildBlock(lines));
  closeIfEnded(lines, headInBody(lines));
  const whole = { ...routine, end: lines.lastEnd, body };
  return lines.file.dialect.hasFoxSyntax ? withLocalParameters(whole) : whole;
}

export function buildLocalFunction(lines: Builder): Statement {
  const { start, form, name, signature, modifiers: written, body: result } = lines.read("routineLine");
  const modifiers = written.filter((modifier) => modifier !== "local");
  const body = result ?? buildBlock(lines);
  if (result) closeIfEnded(lines, headInBody(lines));
  else close(lines, headInBody(lines));
  const isProcedure = form === "procedure";
  return { kind: "localFunction", start, end: lines.lastEnd, modifiers, isProcedure, name, signature, body };
}
