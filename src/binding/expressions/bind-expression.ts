import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { memVar } from "../dynamic-variables.js";
import { newFoxArray } from "../fox/arrays.js";
import { bindFoxAssignment } from "../fox/assignments.js";
import { bindFoxCall } from "../fox/calls.js";
import { read } from "../places/place.js";
import { bindAddress } from "./addresses.js";
import { bindAssignment, bindIncrement } from "./assignment.js";
import { bindBinary, bindBitwise } from "./binary.js";
import { bindCall, bindCallOfTypeName } from "./bind-call.js";
import { bindAsType, bindCast, bindDefault, bindIs, bindSizeOf, bindTypeOf } from "./casts.js";
import { bindIif, bindParenthesized } from "./conditional.js";
import { bindArrayLiteral, bindNew, bindStackAlloc } from "./creation.js";
import { bindIndex, bindRange } from "./indexing.js";
import { bindLambda } from "./lambdas.js";
import { bindInterpolated, bindLiteral, bindTypeCode } from "./literals.js";
import { bindMemberScope } from "./member-scope.js";
import { bindConditionalAccess, bindLateMember, bindMember } from "./members.js";
import { findVariable, bindName, bindSelf } from "./names.js";
import { bindQuery } from "./queries.js";
import { bindAnonymous, bindTuple } from "./tuples.js";
import { bindAwait, bindUnary } from "./unary.js";
import { bindAliased, bindField, bindMacro } from "./work-areas.js";

function bindNameOrTypeCode(binder: Binder, syntax: ExpressionOf<"name">): Bound {
  const isType =
    syntax.asType && !(binder.has("memvar") && binder.has("undeclared")) && !findVariable(binder, syntax.name);
  return isType ? bindTypeCode(binder, syntax.asType) : bindName(binder, syntax);
}

function dispatch(binder: Binder, syntax: Expression): Bound {
  switch (syntax.kind) {
    case "literal":
      return bindLiteral(binder, syntax.literal);
    case "interpolated":
      return bindInterpolated(binder, syntax);
    case "name":
      return bindNameOrTypeCode(binder, syntax);
    case "typeKeyword":
      return bindTypeCode(binder, syntax.type);
    case "self":
    case "super":
      // On its own, SUPER is the object itself.
      return bindSelf(binder, "self");
    case "member":
      return bindMember(binder, syntax, "value");
    case "lateMember":
      return bindLateMember(binder, syntax);
    case "memberScope":
      return bindMemberScope(binder, syntax);
    case "call":
      return bindFoxCall(binder, syntax) ?? bindCall(binder, syntax);
    case "index":
      return bindIndex(binder, syntax);
    case "conditionalAccess":
      return bindConditionalAccess(binder, syntax);
    case "conditionalReceiver":
      return binder.context.conditionalReceiver ?? binder.reject("'?' needs a value before it");
    case "cast":
      return bindCallOfTypeName(binder, syntax) ?? bindCast(binder, syntax);
    case "prefix":
      if (syntax.operator === "@") return bindAddress(binder, syntax.operand);
      if (syntax.operator === "++" || syntax.operator === "--")
        return bindIncrement(binder, syntax.operator, true, syntax.operand);
      return bindUnary(binder, syntax.operator, bindValue(binder, syntax.operand));
    case "postfix":
      return bindIncrement(binder, syntax.operator, false, syntax.operand);
    case "await":
      return bindAwait(binder, bindValue(binder, syntax.operand));
    case "stackAlloc":
      return bindStackAlloc(binder, syntax.operand);
    case "is":
      return bindIs(binder, syntax);
    case "asType":
      return bindAsType(binder, syntax);
    case "binary":
      return bindBinary(binder, syntax);
    case "range":
      return bindRange(binder, syntax);
    case "assignment":
      return bindFoxAssignment(binder, syntax) ?? bindAssignment(binder, syntax);
    case "default":
      return bindDefault(binder, syntax.type);
    case "arrayLiteral":
      return bindArrayLiteral(binder, syntax);
    case "foxArray":
      return newFoxArray(binder, syntax.sizes);
    case "anonymousObject":
      return bindAnonymous(binder, syntax.members);
    case "tuple":
      return bindTuple(binder, syntax.elements);
    case "lambda":
      return bindLambda(binder, syntax);
    case "query":
      return bindQuery(binder, syntax.clauses);
    case "new":
      return bindNew(binder, syntax);
    case "checked": {
      const operand = bindValue(binder, syntax.operand);
      return { kind: "checked", type: operand.type, constant: operand.constant, isChecked: syntax.isChecked, operand };
    }
    case "typeOf":
      return bindTypeOf(binder, syntax.type);
    case "sizeOf":
      return bindSizeOf(binder, syntax.type);
    case "iif":
      return bindIif(binder, syntax);
    case "bitwise":
      return bindBitwise(binder, syntax);
    case "memvar":
      return memVar(binder, binder.text(syntax.name.text));
    case "field":
      return bindField(binder, syntax);
    case "aliased":
      return bindAliased(binder, syntax);
    case "macro":
      return bindMacro(binder, syntax.operand);
    case "parenthesized":
      return bindParenthesized(binder, syntax.expressions);
    case "argList":
      return { kind: "argList", type: binder.types.named("System.RuntimeArgumentHandle") };
  }
}

export function bindExpression(binder: Binder, syntax: Expression): Bound {
  if (binder.context.isElsewhere) return dispatch(binder, syntax);
  const { body, at } = binder;
  body.at = syntax.start;
  const bound = dispatch(binder, syntax);
  body.at = at;
  bound.end = syntax.end;
  return bound;
}

export function bindValue(binder: Binder, syntax: Expression): Bound {
  return read(binder, bindExpression(binder, syntax));
}
