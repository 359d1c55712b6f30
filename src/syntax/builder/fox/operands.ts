import type { Expression } from "../../tree/index.js";
import type { FileState } from "../file-state.js";
import { callOf, memberOf, named } from "./nodes.js";

/** THISFORM, DODEFAULT and a member of the caller's WITH, in the terms of the other dialects. */
export function asFoxOperand(file: FileState, operand: Expression): Expression {
  const { start, end } = operand;
  if (operand.kind === "member" || operand.kind === "lateMember") {
    if (operand.target || file.withDepth > 0) return operand;
    return { ...operand, target: callOf(named({ start, end: start }, "__FoxGetWithExpression")) };
  }
  if (operand.kind !== "name" || operand.isMemory) return operand;
  const word = operand.name.text.toUpperCase();
  if (word === "THISFORM") {
    const type = { kind: "keywordType", start, end, keyword: "object", text: "OBJECT" } as const;
    const form = callOf(memberOf({ kind: "self", start, end }, "FindForm"));
    return { kind: "cast", start, end, form: "cast", type, operand: form };
  }
  const routine = file.entities.at(-1);
  return word === "DODEFAULT" && routine?.form === "method"
    ? memberOf({ kind: "super", start, end }, routine.name)
    : operand;
}
