import { noType, type Method } from "../../symbols/index.js";
import type { Block, StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { attempt } from "../bind-error.js";
import type { BoundStatement } from "../bound-statements.js";
import { bindExpressionBody, isBlock, resultTypeOf } from "../expressions/lambdas.js";
import type { Local } from "../locals.js";
import type { NameScope } from "../names/name-scope.js";
import { defaultArgument } from "../overloads/defaults.js";
import { missingResult } from "./simple.js";

const declared = new WeakMap<StatementOf<"localFunction">, { local: Local; method: Method; scope: NameScope }>();

function declare(binder: Binder, syntax: StatementOf<"localFunction">): void {
  const { method, scope } = binder.scope.declareLocalFunction(syntax);
  const local = binder.declare(syntax.name, noType, "function");
  local.method = method;
  declared.set(syntax, { local, method, scope });
}

/** A local function can be called from anywhere in its block. */
export function declareLocalFunctions(binder: Binder, block: Block): void {
  for (const statement of block.statements) {
    // A failure is reported when its own statement is bound.
    if (statement.kind === "localFunction") attempt(() => declare(binder, statement));
  }
}

export function bindLocalFunction(binder: Binder, syntax: StatementOf<"localFunction">): BoundStatement {
  if (!declared.has(syntax)) declare(binder, syntax);
  const { local, method, scope } = declared.get(syntax) ?? binder.reject("This function could not be declared");
  const isAsync = syntax.modifiers.includes("async");
  const inner = binder.with({ scope }).inFunction(resultTypeOf(binder, method.returnType, isAsync));
  const defaults = method.parameters.map((parameter) =>
    parameter.isOptional ? defaultArgument(inner, parameter, parameter.type) : undefined,
  );
  const parameters = method.parameters.map(({ name, type, passing }) =>
    Object.assign(inner.declare(name, type, "parameter"), { passing }),
  );
  const isExpression = !isBlock(syntax.body);
  const bound = isBlock(syntax.body) ? inner.bindBlock(syntax.body) : bindExpressionBody(inner, [syntax.body]);
  const body = { ...bound, fallback: missingResult(inner) };
  return { kind: "localFunction", local, method, parameters, defaults, isAsync, isExpression, body };
}
