import { readLocal, type Bound, type BoundOf } from "../../binding/bound.js";
import type { BoundBlock, BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import { is, isInteger, isRuntimeType, isSystemNumber } from "../../binding/type-categories.js";
import { visitBlock, visitCode } from "../../binding/walk.js";
import { isValueType, type Member } from "../../symbols/index.js";
import type { Refined } from "../refined-code.js";
import { bare, runtimeCallee } from "./same-value.js";

// `for (i = 1; i <= ALen(a); i++)` reads the array anew in each pass, and takes NULL_ARRAY for empty. So it becomes a
// `foreach` only if nothing in the body can change an array, and the array exists.

/** Runtime functions that call no code of the program and change no array. */
// prettier-ignore
const harmlessFunctions = [
  "ALen", "AllTrim", "At", "Chr", "DToC", "DToS", "Empty", "IsArray", "IsDate", "IsLogic", "IsNil", "IsNumeric", "IsString",
  "Left", "Len", "Lower", "LTrim", "Max", "Min", "NTrim", "Right", "Round", "RTrim", "Str", "StringEquals", "StrTran",
  "SubStr", "Trim", "Upper", "Val",
];

function isHarmless({ owner }: Member): boolean {
  return owner.fullName === "System.Math" || is(owner.type, "string") || isSystemNumber(owner.type);
}

/** A value whose operators and conversions are those of .NET or of the runtime. */
function isPlainValue({ type }: Bound): boolean {
  return isRuntimeType(type) || isSystemNumber(type) || is(type, "string") || is(type, "bool") || is(type, "char");
}

/** Whether evaluating this node itself, apart from its operands, leaves every array and `array` as they are. */
function leavesArraysAlone(node: Bound, array: Local): boolean {
  switch (node.kind) {
    case "literal":
    case "default":
    case "local":
    case "self":
    case "parenthesized":
    case "conditional":
    case "is":
    case "method":
      return true;
    case "member":
      return node.member.kind === "field" || isHarmless(node.member);
    case "index":
      return node.receiver.type.kind === "array" || is(node.receiver.type, "array") || is(node.receiver.type, "usual");
    case "convert":
    case "unary":
      return isPlainValue(node.operand) && isPlainValue(node);
    case "binary":
      return isPlainValue(node.left) && isPlainValue(node.right);
    case "assignment":
    case "increment": {
      const target = node.kind === "assignment" ? node.target : node.operand;
      return (
        target.kind === "local" &&
        target.local !== array &&
        target.local.role === "variable" &&
        !target.local.passing &&
        isPlainValue(target)
      );
    }
    case "call":
      return isHarmlessCall(node);
    default:
      return false;
  }
}

function isHarmlessCall(node: BoundOf<"call">): boolean {
  const { callee, arguments: values } = node;
  if (callee.kind !== "method" || !values.every(({ passing, value }) => !passing && isPlainValue(value))) return false;
  const isConsole = callee.member.owner.fullName === "System.Console";
  return isConsole || isHarmless(callee.member) || runtimeCallee(node, harmlessFunctions) !== undefined;
}

/** Whether a local holds an array at all times: it is only ever given a new one. */
function alwaysExists(code: Refined, array: Local): boolean {
  let exists = false;
  const enter = (node: BoundStatement): void => {
    const own = node.kind === "locals" ? node.variables.find(({ local }) => local === array) : undefined;
    if (own) exists = own.initializer !== undefined && bare(own.initializer).kind === "new";
  };
  let isReplaced = false;
  const isArray = (value: Bound): boolean => value.kind === "local" && value.local === array;
  const changes = (node: Bound): void => {
    if (node.kind === "assignment") isReplaced ||= isArray(node.target) && bare(node.value).kind !== "new";
    else if ("arguments" in node) isReplaced ||= node.arguments.some(({ passing, value }) => passing && isArray(value));
  };
  visitCode(code, { statement: { enter }, expression: { enter: changes } });
  return exists && !isReplaced && !array.isAddressed;
}

/** The local whose length is the limit. A .NET array that is missing fails either way. */
function limitedBy(code: Refined, limit: Bound): Local | undefined {
  const isLength = limit.kind === "member" && limit.member.name === "Length";
  const measured = isLength
    ? limit.receiver
    : limit.kind === "call" &&
      runtimeCallee(limit, ["ALen", "Len"]) &&
      !limit.arguments[1] &&
      limit.arguments[0]?.value;
  const array = measured ? bare(measured) : undefined;
  if (array?.kind !== "local" || array.local.isCaptured) return undefined;
  const { type } = array;
  if (isLength) return type.kind === "array" && type.rank === 1 ? array.local : undefined;
  return is(type, "array") && alwaysExists(code, array.local) ? array.local : undefined;
}

function withoutCasts(value: Bound): Bound {
  const inner = bare(value);
  return inner.kind === "convert" && isInteger(inner.type) && isInteger(inner.operand.type)
    ? withoutCasts(inner.operand)
    : inner;
}

function isCounter(value: Bound, counter: Local): boolean {
  const inner = withoutCasts(value);
  return inner.kind === "local" && inner.local === counter;
}

function isElement(node: Bound, array: Local, counter: Local): boolean {
  const receiver = node.kind === "index" ? bare(node.receiver) : undefined;
  if (node.kind !== "index" || receiver?.kind !== "local" || receiver.local !== array) return false;
  const index = withoutCasts(node.arguments[0]?.value ?? node);
  return (
    index.kind === "binary" && index.operator === "-" && isCounter(index.left, counter) && index.right.constant === 1n
  );
}

function withItem(body: BoundBlock, array: Local, counter: Local, item: Local): BoundBlock | undefined {
  let [fits, isUsed] = [true, false];
  const enter = (node: Bound): Bound | undefined => {
    const rest = node.kind === "index" ? node.arguments.slice(1) : [];
    if (
      isElement(node, array, counter) &&
      rest.every(({ value }) => is(value.type, "int") && value.constant !== undefined)
    ) {
      isUsed = true;
      const element = { ...readLocal(item), end: node.end };
      return rest.length > 0
        ? { kind: "index", type: node.type, receiver: readLocal(item), arguments: rest, end: node.end }
        : element;
    }
    fits &&= leavesArraysAlone(node, array) && !isCounter(node, counter);
    return undefined;
  };
  const isQuiet = (node: BoundStatement): void => {
    fits &&=
      ["expressions", "if", "locals", "switch", "nothing"].includes(node.kind) ||
      (node.kind === "jump" && !node.form.startsWith("yield"));
  };
  const replaced = visitBlock(body, { expression: { enter }, statement: { enter: isQuiet } });
  return fits && isUsed ? replaced : undefined;
}

export function asForEach(code: Refined, loop: BoundStatementOf<"for">): BoundStatement | undefined {
  const { initializer, step, span, movedFrom } = loop;
  const condition = bare(loop.condition);
  if ("kind" in initializer || initializer.initializer?.constant !== 1n || condition.kind !== "binary")
    return undefined;
  const counter = initializer.local;
  const countsUp =
    step.kind === "increment" && step.operator === "++" && (is(counter.type, "int") || is(counter.type, "uint"));
  if (!countsUp || condition.operator !== "<=" || !isCounter(condition.left, counter)) return undefined;
  const array = limitedBy(code, withoutCasts(condition.right));
  if (!array) return undefined;
  const type = array.type.kind === "array" ? array.type.element : code.shape.scope.program.types.of("usual");
  const item: Local = { name: "item", type, role: "temporary", depth: counter.depth };
  // A method of a structure could change the element in its place.
  const body =
    isValueType(type) && !isPlainValue(readLocal(item)) ? undefined : withItem(loop.body, array, counter, item);
  return (
    body && {
      kind: "foreach",
      isAwait: false,
      variable: { local: item, isImplied: true },
      source: readLocal(array),
      body,
      span,
      movedFrom,
    }
  );
}
