import { assignTo, readLocal, type Bound, type BoundOf } from "../../binding/bound.js";
import { evaluate } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import type * as cs from "../../csharp/tree/index.js";
import { isValueType, type Type } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteLambda } from "./lambdas.js";
import { rewriteIndexedProperty } from "./members.js";
import { rewriteExpression, withComments } from "./rewrite-expression.js";

// In X# an assignment to a property with parameters has a value. In C# it is a call of `set_Name`, which has none.

type Setting = BoundOf<"assignment"> & { readonly target: BoundOf<"indexedProperty"> };

export function isSetting(bound: Bound): bound is Setting {
  return bound.kind === "assignment" && bound.target.kind === "indexedProperty";
}

function temporary(name: string, type: Type): Local {
  return { name, type, role: "temporary", depth: 0 };
}

export function rewriteUnusedValue(context: BodyContext, bound: Bound): cs.Expression {
  if (!isSetting(bound)) return rewriteExpression(context, bound);
  return withComments(context, rewriteIndexedProperty(context, bound.target, bound.value), bound.end);
}

/** The expression as steps that can become statements, if it is a sequence or calls a setter. */
export function asSequence(bound: Bound): BoundOf<"sequence"> | undefined {
  const setting = bound.kind === "sequence" ? bound.value : bound;
  if (!isSetting(setting)) return bound.kind === "sequence" ? bound : undefined;
  const steps: BoundOf<"sequence"> =
    bound.kind === "sequence"
      ? bound
      : { kind: "sequence", type: bound.type, temporaries: [], before: [], value: bound, after: [] };
  const kept = temporary("assigned", setting.type);
  return {
    ...steps,
    temporaries: [...steps.temporaries, kept],
    before: [...steps.before, { ...setting, value: assignTo(readLocal(kept), setting.value) }],
    value: readLocal(kept),
  };
}

/** Inside an expression, a lambda calls the setter. It is handed the operands, so it need capture no variable. */
export function rewriteSettingAsValue(context: BodyContext, { target, value, type }: Setting): cs.Expression {
  const operands: Bound[] = [];
  const parameters: Local[] = [];
  const handOver = (name: string, operand: Bound): Bound => {
    const parameter = temporary(name, operand.type);
    operands.push(operand);
    parameters.push(parameter);
    return readLocal(parameter);
  };
  const { receiver } = target;
  // A copy of a structure would take the assignment.
  const stays = !receiver || receiver.kind === "self" || receiver.kind === "base" || isValueType(receiver.type);
  const property = {
    ...target,
    receiver: stays ? receiver : handOver("target", receiver),
    arguments: target.arguments.map((index) => ({ ...index, value: handOver("index", index.value) })),
  };
  const assigned = handOver("assigned", value);
  const values = operands.map((operand) => ({ value: rewriteExpression(context, operand) }));
  const statements = [
    evaluate(assignTo(property, assigned)),
    { kind: "jump", form: "return", value: assigned } as const,
  ];
  const lambda = rewriteLambda(context, {
    parameters,
    showsTypes: false,
    isAsync: false,
    isExpression: false,
    returnType: type,
    body: { statements },
  });
  const types = [...parameters.map((parameter) => parameter.type), type];
  const delegate = context.typeName(context.types.named(`System.Func\`${types.length}`, types));
  return { kind: "call", callee: { kind: "new", type: delegate, arguments: [{ value: lambda }] }, arguments: values };
}
