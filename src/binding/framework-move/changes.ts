import type { BoundCode, Findings } from "../bound-code.js";
import { withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import { changeOf, unsupportedUse } from "./changed-members.js";
import { is, isInteger } from "../type-categories.js";
import { visitCode } from "../walk.js";
import {
  behaviourChanged,
  castSaturates,
  fractionTextChanged,
  shellExecuteChanged,
} from "../../diagnostics/catalogue/framework-move.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import type { FormerFramework } from "../../metadata/former-framework.js";
import { describeType, type Member } from "../../symbols/index.js";

const makesText =
  /^System\.(String\.(Format|Concat|Join)|Convert\.ToString|(Console|IO\.\w+Writer)\.Write(Line)?|Text\.StringBuilder\.(Append(Format)?|Insert))$/;
const searchesFiles = /^System\.IO\.Directory(Info)?\.(Get|Enumerate)File\w+$/;

function isBinaryFraction({ type }: Bound): boolean {
  return is(type, "double") || is(type, "float");
}

function holdsFraction(value: Bound): boolean {
  const bare = withoutParentheses(value);
  return isBinaryFraction(bare) || (bare.kind === "convert" && is(bare.type, "object") && holdsFraction(bare.operand));
}

function fullNameOf({ owner, name }: Member): string {
  return `${owner.fullName}.${name}`;
}

function changeOfCall({ callee, arguments: passed }: BoundOf<"call">): Message | undefined {
  if (callee.kind !== "method") return undefined;
  const name = fullNameOf(callee.member);
  const values = passed.map(({ value }) => value);
  const isPrinted = makesText.test(name) && !name.includes("BinaryWriter") && values.some(holdsFraction);
  if (isPrinted || /^System\.(Double|Single)\.ToString$/.test(name)) return fractionTextChanged();
  if (name === "System.Diagnostics.Process.Start" && values[0] && is(values[0].type, "string") && values.length < 3)
    return shellExecuteChanged();
  const isShortEnding = ({ constant }: Bound): boolean => typeof constant === "string" && /\*\.\w{3}$/.test(constant);
  if (searchesFiles.test(name) && values.some(isShortEnding))
    return behaviourChanged(callee.member.name, "does not find longer endings: *.xls no longer finds .xlsx");
  return undefined;
}

function changeOfCreation(former: FormerFramework, { type }: BoundOf<"new">): Message | undefined {
  if (type.kind !== "named") return undefined;
  if (/^System\.Diagnostics\.Process(StartInfo)?$/.test(type.definition.fullName)) return shellExecuteChanged();
  const [constructor] = former.isFramework(type.definition) ? type.definition.findMembers(".ctor") : [];
  const change = constructor && changeOf(former, constructor);
  // Which constructor is called is not known here, and others may be obsolete.
  return change?.code === behaviourChanged.code ? change : unsupportedUse(former, type.definition);
}

function changeOfCast({ operand, type, form }: BoundOf<"convert">, isChecked: boolean): Message | undefined {
  const throwsOutsideRange = isChecked && form !== "unchecked";
  const isAffected = isBinaryFraction(operand) && isInteger(type) && operand.constant === undefined;
  return isAffected && !throwsOutsideRange ? castSaturates(describeType(type)) : undefined;
}

function printsFraction(node: Bound): boolean {
  if (node.kind === "interpolated")
    return node.parts.some((part) => typeof part !== "string" && holdsFraction(part.value));
  if (!is(node.type, "string")) return false;
  if (node.kind === "binary") return holdsFraction(node.left) || holdsFraction(node.right);
  return node.kind === "assignment" && node.operator === "+" && holdsFraction(node.value);
}

function changeAt(former: FormerFramework, node: Bound, isChecked: boolean): Message | undefined {
  switch (node.kind) {
    case "member":
    case "method":
      return changeOf(former, node.member);
    case "call":
      return changeOfCall(node);
    case "new":
      return changeOfCreation(former, node);
    case "convert":
      return changeOfCast(node, isChecked);
    default:
      return printsFraction(node) ? fractionTextChanged() : undefined;
  }
}

function choosesShellExecute(node: Bound): boolean {
  if (node.kind === "memberInitializer") return node.name === "UseShellExecute";
  const target = node.kind === "assignment" ? node.target : undefined;
  return target?.kind === "member" && target.member.name === "UseShellExecute";
}

/** The places where code that was written for .NET Framework does something else on .NET. */
export function frameworkChanges(code: BoundCode): Findings["warnings"] {
  const { scope } = code.shape;
  const former = scope.program.formerFramework;
  if (!former) return [];
  const found: (Findings["warnings"][number] & { readonly isCreation: boolean })[] = [];
  let at = code.start;
  let isShellChosen = false;
  const enter = (node: Bound): void => {
    at = node.end ?? at;
    isShellChosen ||= choosesShellExecute(node);
    const message = changeAt(former, node, scope.switchAt("ovf", at));
    if (message) found.push({ at, message, isCreation: node.kind === "new" });
  };
  visitCode(code, { expression: { enter }, statement: { enter: ({ span }) => void (at = span?.start ?? at) } });
  const warnings = found.filter(
    ({ message, isCreation }) => !(isShellChosen && isCreation && message.code === shellExecuteChanged.code),
  );
  const ignored = code.kind === "attribute" ? unsupportedUse(former, code.type.definition) : undefined;
  return ignored ? [...warnings, { at, message: ignored }] : warnings;
}
