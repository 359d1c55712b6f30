import type { BoundValue } from "../binding/bound-code.js";
import type { NameScope } from "../binding/names/name-scope.js";
import type * as cs from "../csharp/tree/index.js";
import type { Refined } from "../refine/refined-code.js";
import type { AttributeSyntax } from "../syntax/tree/index.js";
import { BodyContext } from "./body-context.js";
import { rewriteTargetTyped } from "./expressions/literals.js";
import { rewriteArguments, rewriteExpression } from "./expressions/rewrite-expression.js";
import type { FileContext } from "./file-context.js";

// Expressions that stand outside any routine: initializers, default values and attribute arguments.

export interface RewrittenValue {
  readonly value: cs.Expression;
  readonly usesPointers: boolean;
}

export function rewriteValue(file: FileContext, bound: Refined<BoundValue>): RewrittenValue {
  const context = new BodyContext(file, bound);
  const value = context.within(bound.span.start, bound.span.end + 1, () => rewriteTargetTyped(context, bound.value));
  return { value, usesPointers: context.usesPointers };
}

export function rewriteAttribute(file: FileContext, scope: NameScope, syntax: AttributeSyntax): cs.Attribute {
  const bound = file.bound.get("attribute", syntax);
  const context = new BodyContext(file, bound, scope);
  const values = [
    ...rewriteArguments(context, bound.arguments),
    ...bound.properties.map((property) => ({ value: rewriteExpression(context, property) })),
  ];
  return { target: syntax.target, type: file.namer.attributeName(bound.type, scope), arguments: values };
}
