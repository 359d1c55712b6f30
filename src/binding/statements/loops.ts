import { exitInSwitch } from "../../diagnostics/catalogue/bodies.js";
import type { Constant } from "../../symbols/index.js";
import type { StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { readLocal, type Bound } from "../bound.js";
import type { BoundStatement, BoundVariable } from "../bound-statements.js";
import { convert, toCondition } from "../conversions/convert.js";
import { bindTarget } from "../expressions/assignment.js";
import { combine } from "../expressions/binary.js";
import { conditional } from "../expressions/conditional.js";
import { bindUnary } from "../expressions/unary.js";
import { read, store } from "../places/place.js";
import { increment, update } from "../places/updates.js";
import { is, isSystemNumber } from "../type-categories.js";
import { naturallyTyped } from "./declarations.js";

export function inLoop(binder: Binder): Binder {
  return binder.with({ isInLoop: true, isInSwitch: false });
}

export function bindLoopJump(binder: Binder, keyword: "exit" | "loop"): BoundStatement {
  const { isInLoop, isInSwitch } = binder.context;
  if (keyword === "exit" && isInSwitch) binder.warn(exitInSwitch());
  else if (!isInLoop) binder.reject(`${keyword.toUpperCase()} is only allowed inside a loop`);
  return { kind: "jump", form: keyword === "exit" ? "break" : "continue" };
}

export function bindWhile(binder: Binder, syntax: StatementOf<"while">): BoundStatement {
  const condition = toCondition(binder, binder.bindValue(syntax.condition));
  return { kind: "while", condition, body: inLoop(binder).bindBlock(syntax.body) };
}

export function bindRepeat(binder: Binder, syntax: StatementOf<"repeat">): BoundStatement {
  const body = inLoop(binder).bindBlock(syntax.body);
  const until = binder.bindValue(syntax.condition);
  return { kind: "do", body, condition: toCondition(binder, bindUnary(binder, "not", until)) };
}

type For = StatementOf<"for">;

function startCounter(binder: Binder, syntax: For): { counter: Bound; initializer: BoundVariable | Bound } {
  const { declares } = syntax;
  const from = binder.bindValue(syntax.from);
  if (!declares || syntax.counter.kind !== "name") {
    const counter = bindTarget(binder, syntax.counter);
    return { counter, initializer: store(binder, counter, from) };
  }
  const value = declares.type
    ? convert(binder, from, binder.scope.resolveType(declares.type))
    : naturallyTyped(binder, from);
  const local = binder.declare(syntax.counter.name, value.type);
  return { counter: readLocal(local), initializer: { local, initializer: value, isImplied: !declares.type } };
}

function isConstantNumber(constant: Constant | undefined): constant is bigint | number {
  return typeof constant === "bigint" || typeof constant === "number";
}

/** With TO, the sign of the step decides on which side of the limit the loop runs. */
function forCondition(binder: Binder, { direction }: For, counter: Bound, limit: Bound, stride: Bound): Bound {
  const test = (operator: "<=" | ">="): Bound =>
    toCondition(binder, combine(binder, operator, read(binder, counter), limit));
  if (direction !== "to") return test(direction === "upto" ? "<=" : ">=");
  if (isConstantNumber(stride.constant)) return test(stride.constant > 0 ? "<=" : ">=");
  const isRising = toCondition(binder, combine(binder, ">", stride, binder.integer(0)));
  return conditional(binder, isRising, test("<="), test(">="));
}

function forStep(binder: Binder, { direction }: For, counter: Bound, stride: Bound): Bound {
  const isBackwards =
    stride.kind === "unary" && stride.operator === "-" && isConstantNumber(stride.constant) && direction !== "downto";
  const amount = isBackwards ? stride.operand : stride;
  const sign = direction === "downto" || isBackwards ? "-" : "+";
  const isByOne =
    amount.kind === "literal" && amount.constant === 1n && (isSystemNumber(counter.type) || is(counter.type, "usual"));
  return isByOne
    ? increment(binder, counter, sign === "+" ? "++" : "--", "nothing")
    : update(binder, counter, sign, amount);
}

export function bindFor(binder: Binder, syntax: For): BoundStatement {
  const { counter, initializer } = startCounter(binder, syntax);
  // The limit and the step are evaluated again on every pass, in X# as in C#.
  const limit = binder.bindValue(syntax.to);
  const stride = syntax.step ? binder.bindValue(syntax.step) : binder.integer(1);
  const condition = forCondition(binder, syntax, counter, limit, stride);
  const step = forStep(binder, syntax, counter, stride);
  return { kind: "for", initializer, condition, step, body: inLoop(binder).bindBlock(syntax.body) };
}
