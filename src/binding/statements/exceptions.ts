import { noType, type Type } from "../../symbols/index.js";
import type { Block, CatchClause, Expression, Identifier, StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { byValue, readLocal, type Bound, type BoundLambda } from "../bound.js";
import { evaluate, prefixed, type BoundBlock, type BoundCatch, type BoundStatement } from "../bound-statements.js";
import { convert, toCondition, toUsualValue } from "../conversions/convert.js";
import { isSubtype } from "../conversions/standard.js";
import { bindTarget } from "../expressions/assignment.js";
import { call } from "../expressions/calls.js";
import { bindCallee } from "../expressions/names.js";
import { store } from "../places/place.js";
import { breakExceptionType, create, languageCall, nil } from "../runtime-calls.js";

const exceptionType = (binder: Binder): Type => binder.types.named("System.Exception");

export function bindThrow(binder: Binder, syntax: Expression | undefined): BoundStatement {
  const value = syntax && binder.bindValue(syntax);
  const type = exceptionType(binder);
  return {
    kind: "jump",
    form: "throw",
    value: value && (isSubtype(binder.types, value.type, type) ? value : convert(binder, value, type)),
  };
}

export function bindBreak(binder: Binder, syntax: Expression | undefined): BoundStatement {
  if (!binder.hasRuntime) binder.reject("BREAK needs the VO or Vulcan dialect (/dialect:VO); EXIT leaves a loop");
  const value = syntax ? toUsualValue(binder, binder.bindValue(syntax)) : nil(binder);
  return {
    kind: "jump",
    form: "throw",
    value: create(
      breakExceptionType(binder),
      binder.runtime.breakException.takesUsual ? value : convert(binder, value, binder.type("object")),
    ),
  };
}

function bindCatch(binder: Binder, { name, type: written, when, body }: CatchClause): BoundCatch {
  const type = written ? binder.scope.resolveType(written) : name && exceptionType(binder);
  const local = name && type && name.text !== "_" ? binder.declare(name, type) : undefined;
  return { type, local, when: when && toCondition(binder, binder.bindValue(when)), body: binder.bindBlock(body) };
}

function protect(
  binder: Binder,
  bindBody: () => BoundBlock,
  handlers: readonly ((inner: Binder) => BoundCatch)[],
  cleanUp: Block | undefined,
): BoundStatement {
  const body = bindBody();
  const catches = handlers.map((handler) => handler(binder.inScope()));
  return { kind: "try", body, catches, finally: cleanUp && binder.bindBlock(cleanUp) };
}

export function bindTry(binder: Binder, syntax: StatementOf<"try">): BoundStatement {
  const handlers = syntax.catches.map((clause) => (inner: Binder) => bindCatch(inner, clause));
  // With neither CATCH nor FINALLY, X# swallows every exception.
  if (handlers.length === 0 && !syntax.finally) handlers.push(() => ({ body: { statements: [] } }));
  return protect(binder, () => binder.bindBlock(syntax.body), handlers, syntax.finally);
}

/** A call that the program may redirect by declaring a function of that name. */
function callByName(binder: Binder, text: string, value: Bound): Bound {
  const span = { start: binder.at, end: binder.at };
  return call(binder, bindCallee(binder, { ...span, kind: "name", name: { ...span, text } }), byValue([value]));
}

function recoveredValue(binder: Binder, exception: Bound): Bound {
  const usual = binder.type("usual");
  if (!binder.has("vo17")) return languageCall(binder, "RecoverValue", usual, exception);
  const error = binder.temporary("error", exception.type);
  const value = toUsualValue(binder, callByName(binder, "_SequenceError", readLocal(error)));
  const lambda: BoundLambda = {
    parameters: [error],
    showsTypes: false,
    isAsync: false,
    isExpression: true,
    returnType: usual,
    body: { statements: [{ kind: "jump", form: "return", value }] },
  };
  return languageCall(binder, "RecoverValue", usual, exception, { kind: "lambda", type: noType, lambda });
}

function bindRecover(binder: Binder, variable: Identifier | undefined, block: Block | undefined): BoundCatch {
  const body = (): BoundBlock => (block ? binder.bindBlock(block) : { statements: [] });
  if (!variable && !binder.has("vo17")) return { body: body() };
  const type = exceptionType(binder);
  const local = Object.assign(binder.temporary("exception", type), { isRead: true });
  const exception = readLocal(local);
  if (variable) {
    const target = bindTarget(binder, { ...variable, kind: "name", name: variable });
    return {
      type,
      local,
      body: prefixed([evaluate(store(binder, target, recoveredValue(binder, exception)))], body()),
    };
  }
  const broken = binder.temporary("broken", breakExceptionType(binder));
  const condition: Bound = {
    kind: "is",
    type: binder.type("bool"),
    operand: exception,
    negated: false,
    tested: broken.type,
    local: broken,
  };
  const value: Bound = { kind: "looseMember", type: binder.type("usual"), receiver: readLocal(broken), name: "Value" };
  const only = (name: string, argument: Bound): BoundBlock => ({
    statements: [evaluate(callByName(binder, name, argument))],
  });
  const notify: BoundStatement = {
    kind: "if",
    branches: [{ condition, body: only("_SequenceRecover", value) }],
    otherwise: only("_SequenceError", exception),
  };
  return { type, local, body: prefixed([notify], body()) };
}

export function bindSequence(binder: Binder, syntax: StatementOf<"sequence">): BoundStatement {
  if (!binder.hasRuntime) binder.reject("BEGIN SEQUENCE needs the VO or Vulcan dialect (/dialect:VO)");
  const type = binder.types.named("System.IDisposable");
  const variables = [
    {
      local: binder.temporary("sequence", type),
      initializer: languageCall(binder, "BeginSequence", type),
      isImplied: true,
    },
  ];
  const body = (): BoundBlock =>
    prefixed([{ kind: "locals", variables, isUsing: true }], binder.bindBlock(syntax.body));
  return protect(
    binder,
    body,
    [(inner) => bindRecover(inner, syntax.recover?.variable, syntax.recover?.body)],
    syntax.finally,
  );
}
