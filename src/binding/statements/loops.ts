import { exitInSwitch } from "../../diagnostics/catalogue/bodies.js";
import { describeType, inTermsOf, sameType, type Type } from "../../symbols/index.js";
import type { Block, StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, readLocal, type Bound } from "../bound.js";
import { evaluate, prefixed, type BoundBlock, type BoundStatement, type BoundVariable } from "../bound-statements.js";
import { convert, toCondition } from "../conversions/convert.js";
import { hasStandardCast } from "../conversions/standard.js";
import { bindTarget, increment, store, update } from "../expressions/assignment.js";
import { combine } from "../expressions/binary.js";
import { bindValue } from "../expressions/bind-expression.js";
import { conditional } from "../expressions/conditional.js";
import { readLate } from "../expressions/indexed-properties.js";
import { bindUnary } from "../expressions/unary.js";
import { constructionOf, lookupMembers, methodsOf, propertiesOf } from "../member-lookup.js";
import { languageCall } from "../runtime-calls.js";
import { is, isRuntimeType, isSystemNumber } from "../type-categories.js";
import { bindBlock, bindStatements } from "./bind-statement.js";
import { naturallyTyped } from "./declarations.js";

function inLoop<Result>(binder: Binder, bind: () => Result): Result {
  const context = binder.function;
  const { isInSwitch } = context;
  context.loopDepth++;
  context.isInSwitch = false;
  try {
    return bind();
  } finally {
    context.loopDepth--;
    context.isInSwitch = isInSwitch;
  }
}

export function bindLoopJump(binder: Binder, keyword: "exit" | "loop"): BoundStatement {
  const { loopDepth, isInSwitch } = binder.function;
  if (keyword === "exit" && isInSwitch) binder.warn(exitInSwitch());
  else if (loopDepth === 0) binder.reject(`${keyword.toUpperCase()} is only allowed inside a loop`);
  return { kind: "jump", form: keyword === "exit" ? "break" : "continue" };
}

function bindLoopBody(binder: Binder, body: Block): BoundBlock {
  return inLoop(binder, () => bindBlock(binder, body));
}

export function bindWhile(binder: Binder, syntax: StatementOf<"while">): BoundStatement {
  return binder.inScope(() => ({
    kind: "while",
    condition: toCondition(binder, bindValue(binder, syntax.condition)),
    body: bindLoopBody(binder, syntax.body),
  }));
}

export function bindRepeat(binder: Binder, syntax: StatementOf<"repeat">): BoundStatement {
  const body = inLoop(binder, () => binder.inScope(() => bindStatements(binder, syntax.body)));
  const until = bindValue(binder, syntax.condition);
  return { kind: "do", body, condition: toCondition(binder, bindUnary(binder, "not", until)) };
}

export function bindFor(binder: Binder, syntax: StatementOf<"for">): BoundStatement {
  const { declares, direction } = syntax;
  const from = bindValue(binder, syntax.from);
  let initializer: BoundVariable | Bound;
  let counter: Bound;
  if (declares && syntax.counter.kind === "name") {
    const value = declares.type
      ? convert(binder, from, binder.scope.resolveType(declares.type))
      : naturallyTyped(binder, from);
    initializer = {
      local: binder.declare(syntax.counter.name, value.type),
      initializer: value,
      isImplied: !declares.type,
    };
    counter = readLocal(initializer.local);
  } else {
    counter = bindTarget(binder, syntax.counter);
    initializer = store(binder, counter, from);
  }
  // The bound and the step are evaluated again on every pass, in X# as in C#.
  const limit = bindValue(binder, syntax.to);
  const stride = syntax.step ? bindValue(binder, syntax.step) : binder.integer(1);
  const test = (operator: "<=" | ">="): Bound =>
    toCondition(binder, combine(binder, operator, readLate(binder, counter), limit));
  const { constant } = stride;
  const known = typeof constant === "bigint" || typeof constant === "number" ? constant : undefined;
  let condition: Bound;
  if (direction !== "to") condition = test(direction === "upto" ? "<=" : ">=");
  else if (known !== undefined) condition = test(known > 0 ? "<=" : ">=");
  else
    condition = conditional(
      binder,
      toCondition(binder, combine(binder, ">", stride, binder.integer(0))),
      test("<="),
      test(">="),
    );

  const isBackwards =
    stride.kind === "unary" && stride.operator === "-" && known !== undefined && direction !== "downto";
  const amount = isBackwards ? stride.operand : stride;
  const sign = direction === "downto" || isBackwards ? "-" : "+";
  const isByOne =
    amount.kind === "literal" && amount.constant === 1n && (isSystemNumber(counter.type) || is(counter.type, "usual"));
  const step = isByOne
    ? increment(binder, sign === "+" ? "++" : "--", counter.kind === "lateMember", counter)
    : update(binder, counter, sign, amount);
  return { kind: "for", initializer, condition, step, body: bindLoopBody(binder, syntax.body) };
}

export function elementTypeOf(binder: Binder, type: Type, isAwait = false): Type {
  if (type.kind === "array") return type.element;
  if (type.kind === "dynamic") return type;
  const getter = methodsOf(lookupMembers(binder, type, isAwait ? "GetAsyncEnumerator" : "GetEnumerator"))[0];
  const current =
    getter && propertiesOf(lookupMembers(binder, inTermsOf(getter.owner, getter.member.returnType), "Current"))[0];
  if (current) return inTermsOf(current.owner, current.member.type);
  const element = constructionOf(binder.types, type, "System.Collections.Generic.IEnumerable`1")?.[0];
  if (element) return element;
  return constructionOf(binder.types, type, "System.Collections.IEnumerable")
    ? binder.type("object")
    : binder.reject(`A value of type '${describeType(type)}' cannot be enumerated`);
}

export function bindForEach(binder: Binder, syntax: StatementOf<"foreach">): BoundStatement {
  const { name, isAwait } = syntax;
  const written = pinned(bindValue(binder, syntax.source));
  const isUntyped = is(written.type, "usual") || (is(written.type, "object") && binder.hasRuntime);
  const source = isUntyped
    ? languageCall(binder, "Enumerate", binder.type("array"), convert(binder, written, binder.type("usual")))
    : written;
  const element = elementTypeOf(binder, source.type, isAwait);
  const type = syntax.type ? binder.scope.resolveType(syntax.type) : element;
  const declares = syntax.isImplied || syntax.type !== undefined;
  // C# casts each element; that is not how a USUAL gives up or takes a value.
  const isCast =
    sameType(type, element) ||
    (hasStandardCast(binder.types, element, type) && !is(element, "usual") && !is(type, "usual"));
  const isOperator =
    (is(element, "usual") && (isRuntimeType(type) || isSystemNumber(type) || is(type, "string") || is(type, "bool"))) ||
    (is(type, "usual") && (isSystemNumber(element) || is(element, "string")));
  if (declares && (isCast || isOperator)) {
    const local = binder.declare(name, type);
    const body = bindLoopBody(binder, syntax.body);
    const isImplied = !syntax.type;
    if (!local.isAssigned && !local.isModified)
      return { kind: "foreach", isAwait, source, variable: { local, isImplied }, body };
    // C# does not let the loop change its variable.
    const original = binder.temporary("item", type);
    const copy: BoundStatement = {
      kind: "locals",
      variables: [{ local, initializer: readLocal(original), isImplied }],
    };
    return { kind: "foreach", isAwait, source, variable: { local: original, isImplied }, body: prefixed([copy], body) };
  }
  const item = binder.temporary("item", element);
  const body = inLoop(binder, () => {
    const copy: BoundStatement = declares
      ? {
          kind: "locals",
          variables: [
            { local: binder.declare(name, type), initializer: convert(binder, readLocal(item), type, "cast") },
          ],
        }
      : evaluate(store(binder, bindTarget(binder, { ...name, kind: "name", name }), readLocal(item)));
    return prefixed([copy], bindBlock(binder, syntax.body));
  });
  return { kind: "foreach", isAwait, source, variable: { local: item, isImplied: true }, body };
}
