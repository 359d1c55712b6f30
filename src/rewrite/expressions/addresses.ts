import { byValue, isVariable, type Bound, type BoundOf } from "../../binding/bound.js";
import { languageCall } from "../../binding/runtime-calls.js";
import { block, keywordType, name, returns, cast } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { isValueType, noType } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteExpression, rewriteItem } from "./rewrite-expression.js";

/** Whether the garbage collector cannot move it, so that C# allows `&`. */
export function isFixed(value: Bound): boolean {
  if (value.kind === "local")
    return value.local.role !== "static" && !value.local.isCaptured && (value.local.passing ?? "value") === "value";
  if (value.kind === "member")
    return (
      value.member.kind === "field" &&
      value.receiver !== undefined &&
      (isValueType(value.receiver.type) || value.receiver.kind === "unary") &&
      isFixed(value.receiver)
    );
  if (value.kind !== "index") return value.kind === "unary" && value.operator === "*";
  const { receiver } = value;
  const isBuffer = receiver.kind === "member" && receiver.member.kind === "field" && receiver.member.isFixedBuffer;
  return isBuffer ? isFixed(receiver) : receiver.type.kind === "pointer";
}

/** The address of a variable that the garbage collector may move. As in X#, nothing keeps it in place. */
export function movableAddress(context: BodyContext, variable: cs.Expression): cs.Expression {
  if (!context.scope.program.dialect.hasRuntimeTypes && context.code.shape.form !== "initializer") {
    context.needsAddressFunction = true;
    return { kind: "call", callee: name("AddressOf"), arguments: [{ modifier: "ref", value: variable }] };
  }
  const call = rewriteExpression(context, languageCall(context, "AddressOf", noType));
  return call.kind === "call" ? { ...call, arguments: [{ modifier: "ref", value: variable }] } : call;
}

export function rewriteAddress(context: BodyContext, operand: Bound, at: number | undefined): cs.Expression {
  const { type } = operand;
  const variable: Bound =
    type.kind === "array"
      ? {
          kind: "index",
          type: type.element,
          receiver: operand,
          arguments: byValue(Array.from({ length: type.rank }, () => context.integer(0))),
        }
      : operand;
  if (!isVariable(variable)) context.reject("Only a variable has an address", at);
  if (at !== undefined) context.file.review(at, "pointer");
  const rewritten = rewriteExpression(context, variable);
  return isFixed(variable) ? { kind: "prefix", operator: "&", operand: rewritten } : movableAddress(context, rewritten);
}

export function rewritePointerCall(context: BodyContext, bound: BoundOf<"pointerCall">): cs.Expression {
  const parameters = bound.arguments.map(({ passing, value }) =>
    context.typeName(passing ? { kind: "pointer", element: value.type } : value.type),
  );
  const type: cs.TypeName = {
    kind: "functionPointer",
    convention: bound.convention,
    types: [...parameters, context.typeName(bound.type)],
  };
  const values = bound.arguments.map(({ passing, value }) => ({
    value: passing ? rewriteAddress(context, value, value.end) : rewriteItem(context, value),
  }));
  return { kind: "call", callee: cast(type, rewriteExpression(context, bound.pointer)), arguments: values };
}

/** Core code has no runtime to give it `AddressOf`, so the routine gets its own. */
export function addressFunction(): cs.Statement {
  const type: cs.TypeName = { kind: "named", name: "T" };
  const pointer: cs.TypeName = { kind: "pointer", element: type };
  const initializer: cs.Expression = { kind: "prefix", operator: "&", operand: name("variable") };
  const resource = { type: pointer, variables: [{ name: "address", initializer }] };
  return {
    kind: "localFunction",
    leading: [{ kind: "blank", text: "" }],
    modifiers: ["static", "unsafe"],
    returnType: pointer,
    name: "AddressOf",
    typeParameters: [{ name: "T", constraints: [keywordType("unmanaged")] }],
    parameters: [{ modifiers: ["ref"], type, name: "variable" }],
    body: block([{ kind: "guarded", keyword: "fixed", resource, body: block([returns(name("address"))]) }]),
  };
}
