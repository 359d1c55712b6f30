import { noType, type Method } from "../../symbols/index.js";
import type { Block, StatementOf } from "../../syntax/tree/index.js";
import { attempt } from "../bind-error.js";
import { newFunction, type Binder } from "../binder.js";
import type { BoundStatement } from "../bound-statements.js";
import { bindExpressionBody, isBlock, resultTypeOf } from "../expressions/lambdas.js";
import type { Local } from "../locals.js";
import type { NameScope } from "../names/name-scope.js";
import { defaultArgument } from "../overloads/defaults.js";
import { bindBlock } from "./bind-statement.js";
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
  const outer = binder.scope;

  binder.scope = scope;
  try {
    return binder.inFunction(
      newFunction(resultTypeOf(binder, method.returnType, isAsync), binder.function.depth + 1),
      () => {
        const defaults = method.parameters.map((parameter) =>
          parameter.isOptional ? defaultArgument(binder, parameter, parameter.type) : undefined,
        );
        const parameters = method.parameters.map(({ name, type, passing }) =>
          Object.assign(binder.declare(name, type, "parameter"), { passing }),
        );
        const isExpression = !isBlock(syntax.body);
        const body = isBlock(syntax.body) ? bindBlock(binder, syntax.body) : bindExpressionBody(binder, [syntax.body]);
        return {
          kind: "localFunction",
          local,
          method,
          parameters,
          defaults,
          isAsync,
          isExpression,
          body: { ...body, fallback: missingResult(binder) },
        };
      },
    );
  } finally {
    binder.scope = outer;
  }
}
