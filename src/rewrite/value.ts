import type * as cs from "../csharp/tree/index.js";
import { bindAttribute } from "../binding/attributes.js";
import type { Binder } from "../binding/binder.js";
import { constantValue, type Bound } from "../binding/bound.js";
import { bindStandalone, initializerBinder } from "../binding/constants.js";
import type { NameScope } from "../binding/names/name-scope.js";
import { bindInitialValue } from "../binding/statements/declarations.js";
import { refineCode } from "../refine/refine.js";
import type { Constant, Type } from "../symbols/index.js";
import type { AttributeSyntax, Expression, Span, VariableSyntax } from "../syntax/tree/index.js";
import { BodyContext } from "./body-context.js";
import { rewriteTargetTyped } from "./expressions/literals.js";
import { rewriteArguments, rewriteExpression } from "./expressions/rewrite-expression.js";
import type { FileContext } from "./file-context.js";

// Expressions that stand outside any routine: initializers, default values and attribute arguments.

export interface RewrittenValue {
  readonly value: cs.Expression;
  readonly type: Type;
  readonly constant: Constant | undefined;
  readonly usesPointers: boolean;
}

function finish(file: FileContext, binder: Binder, span: Span, bound: Bound): RewrittenValue {
  const context = new BodyContext(file, refineCode({ kind: "value", ...binder.findings, span, value: bound }));
  const value = context.within(span.start, span.end + 1, () => rewriteTargetTyped(context, bound));
  return { value, type: bound.type, constant: constantValue(bound), usesPointers: context.usesPointers };
}

export function rewriteValue(
  file: FileContext,
  scope: NameScope,
  syntax: Expression,
  type?: Type,
  isStatic = true,
  isDefine = false,
): RewrittenValue {
  const binder = initializerBinder(scope, syntax.start, isStatic).with({ isInDefine: isDefine });
  return finish(file, binder, syntax, bindStandalone(binder, syntax, type));
}

/** What a field or GLOBAL starts with: its initializer, its dimensions, or the empty string of /vo2. */
export function rewriteInitialValue(
  file: FileContext,
  scope: NameScope,
  variable: VariableSyntax,
  type: Type,
  isStatic: boolean,
): RewrittenValue | undefined {
  const binder = initializerBinder(scope, variable.start, isStatic);
  const bound = bindInitialValue(binder, variable, type);
  return bound && finish(file, binder, variable.initializer ?? variable, bound);
}

export function rewriteAttribute(file: FileContext, scope: NameScope, syntax: AttributeSyntax): cs.Attribute {
  const binder = initializerBinder(scope, syntax.start, true);
  const bound = bindAttribute(binder, syntax);
  const context = new BodyContext(file, refineCode(bound));
  const values = [
    ...rewriteArguments(context, bound.arguments),
    ...bound.properties.map((property) => ({ value: rewriteExpression(context, property) })),
  ];
  return { target: syntax.target, type: file.namer.attributeName(bound.type, scope), arguments: values };
}
