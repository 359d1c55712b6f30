import type { RoutineDeclaration, Statement } from "../../tree/index.js";
import type { Builder } from "../builder.js";
import { entityOfRoutine } from "../literals/entity-names.js";
import { close, closeIfEnded } from "./containment.js";
import { buildBlock, headInBody } from "./statements.js";

export function buildRoutine(lines: Builder): RoutineDeclaration {
  const routine = lines.read("routineLine");
  const body = routine.body ?? lines.file.within(entityOfRoutine(routine), () => buildBlock(lines));
  closeIfEnded(lines, headInBody(lines));
  return { ...routine, end: lines.lastEnd, body };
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
