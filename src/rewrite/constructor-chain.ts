import { readLocal, type Bound } from "../binding/bound.js";
import type { BoundRoutine } from "../binding/bound-code.js";
import type { BoundStatementOf } from "../binding/bound-statements.js";
import type { Local } from "../binding/locals.js";
import { languageCall } from "../binding/runtime-calls.js";
import { visitExpression } from "../binding/walk.js";
import { keywordType, token } from "../csharp/build.js";
import type * as cs from "../csharp/tree/index.js";
import type { BodyContext } from "./body-context.js";
import { rewriteArguments, rewriteExpression } from "./expressions/rewrite-expression.js";

// `: base(...)` runs before the body has taken a Clipper constructor's parameters from their array.

type ConstructorCall = BoundStatementOf<"constructorCall">;

function isCapturedIn(value: Bound, local: Local): boolean {
  let [depth, isCaptured] = [0, false];
  const isClosure = ({ kind }: Bound): boolean => kind === "lambda" || kind === "query";
  const enter = (node: Bound): void => {
    if (isClosure(node)) depth++;
    isCaptured ||= depth > 0 && node.kind === "local" && node.local === local;
  };
  visitExpression(value, { expression: { enter, leave: (node) => void (isClosure(node) && depth--) } });
  return isCaptured;
}

/** The parameters that the call declares itself, since a closure in it must see what the body assigns to them. */
export function declaredInChain({ argumentArray, parameters }: BoundRoutine, call: ConstructorCall): Local[] {
  const isShared = (local: Local): boolean =>
    local.isAssigned === true && call.arguments.some(({ value }) => isCapturedIn(value, local));
  return argumentArray ? parameters.filter(isShared) : [];
}

/** `slot is var name ? value : default`: a pattern is the only expression that declares a variable and assigns it. */
function withVariable(name: string, slot: cs.Expression, value: cs.Expression): cs.Expression {
  const condition: cs.Expression = { kind: "is", operand: slot, type: keywordType("var"), name };
  return { kind: "conditional", condition, whenTrue: value, whenFalse: token("default") };
}

export function rewriteChain(
  context: BodyContext,
  routine: BoundRoutine,
  call: ConstructorCall,
): cs.MethodDeclaration["chain"] {
  if (call.usesLocals) context.reject("C# cannot pass a local variable to another constructor", call.span?.start);
  if (call.temporaries.length > 0)
    context.reject("C# cannot prepare these arguments before it calls another constructor", call.span?.start);
  const { argumentArray: array, parameters } = routine;
  const slots = new Map<Local, cs.Expression>();
  parameters.forEach((local, i) => {
    if (!array || !local.isRead) return;
    const slot = languageCall(context, "Argument", local.type, readLocal(array), context.integer(i));
    slots.set(local, rewriteExpression(context, slot));
  });
  const declared = declaredInChain(routine, call);
  context.unpacked = new Map([...slots].filter(([local]) => !declared.includes(local)));
  const values = [...rewriteArguments(context, call.arguments)];
  context.unpacked = undefined;
  for (const local of declared) {
    const [first, slot] = [values[0] as cs.Argument, slots.get(local) as cs.Expression];
    values[0] = { ...first, value: withVariable(context.names.of(local), slot, first.value) };
  }
  return call.isBase && values.length === 0 ? undefined : { keyword: call.isBase ? "base" : "this", arguments: values };
}
