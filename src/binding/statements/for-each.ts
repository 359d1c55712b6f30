import { inTermsOf, sameType, type Type } from "../../symbols/index.js";
import type { StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, readLocal } from "../bound.js";
import { type BoundStatementOf, evaluate, prefixed, type BoundStatement } from "../bound-statements.js";
import { convert } from "../conversions/convert.js";
import { hasStandardCast } from "../conversions/standard.js";
import { bindTarget } from "../expressions/assignment.js";
import { elementTypeOf } from "../expressions/enumeration.js";
import { isSpelledOtherwise, patternCall, patternMember } from "../expressions/pattern-members.js";
import { constructionOf, lookupMembers, methodsOf } from "../member-lookup.js";
import { store } from "../places/place.js";
import { languageCall } from "../runtime-calls.js";
import { is, isRuntimeType, isSystemNumber } from "../type-categories.js";
import { inLoop } from "./loops.js";

/** C#'s `foreach` casts each element. With a USUAL that is right only where an operator does the conversion. */
function isConvertedByForeach(binder: Binder, element: Type, type: Type): boolean {
  if (sameType(type, element)) return true;
  if (is(element, "usual"))
    return isRuntimeType(type) || isSystemNumber(type) || is(type, "string") || is(type, "bool");
  if (is(type, "usual")) return isSystemNumber(element) || is(element, "string");
  return hasStandardCast(binder.types, element, type);
}

/** The loop as calls of its enumerator, if C# would not find their names. */
function spelledOut(binder: Binder, loop: BoundStatementOf<"foreach">): BoundStatement {
  const { source, isAwait, variable, body } = loop;
  const [getter, mover] = isAwait ? ["GetAsyncEnumerator", "MoveNextAsync"] : ["GetEnumerator", "MoveNext"];
  const [found] = methodsOf(lookupMembers(binder, source.type, getter));
  const type = found && inTermsOf(found.owner, found.member.returnType);
  const isMisspelled = (name: string): boolean => isSpelledOtherwise(binder, type as Type, name);
  if (!type || (found.member.name === getter && ![mover, "Current"].some(isMisspelled))) return loop;
  if (isAwait) binder.reject(`C# needs the members of this enumerator spelled ${getter}, ${mover} and Current`);
  const enumerator = binder.temporary("enumerator", type);
  const isUsing = constructionOf(binder.types, type, "System.IDisposable") !== undefined;
  const current = convert(binder, patternMember(binder, readLocal(enumerator), "Current"), variable.local.type, "cast");
  const statements: BoundStatement[] = [
    {
      kind: "locals",
      isUsing,
      variables: [{ local: enumerator, initializer: patternCall(binder, source, getter), isImplied: true }],
    },
    {
      kind: "while",
      condition: patternCall(binder, readLocal(enumerator), mover),
      body: prefixed([{ kind: "locals", variables: [{ ...variable, initializer: current }] }], body),
    },
  ];
  return { kind: "scope", form: "scope", body: { statements } };
}

export function bindForEach(binder: Binder, syntax: StatementOf<"foreach">): BoundStatement {
  return spelledOut(binder, bindLoop(binder, syntax));
}

function bindLoop(binder: Binder, syntax: StatementOf<"foreach">): BoundStatementOf<"foreach"> {
  const { name, isAwait } = syntax;
  const written = pinned(binder.bindValue(syntax.source));
  const isUntyped = is(written.type, "usual") || (is(written.type, "object") && binder.hasRuntime);
  const source = isUntyped
    ? languageCall(binder, "Enumerate", binder.type("array"), convert(binder, written, binder.type("usual")))
    : written;
  const element = elementTypeOf(binder, source.type, isAwait);
  const type = syntax.type ? binder.scope.resolveType(syntax.type) : element;
  const declares = syntax.isImplied || syntax.type !== undefined;
  if (declares && isConvertedByForeach(binder, element, type)) {
    const local = binder.declare(name, type);
    const body = inLoop(binder).bindBlock(syntax.body);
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
  const copy: BoundStatement = declares
    ? {
        kind: "locals",
        variables: [{ local: binder.declare(name, type), initializer: convert(binder, readLocal(item), type, "cast") }],
      }
    : evaluate(store(binder, bindTarget(binder, { ...name, kind: "name", name }), readLocal(item)));
  const body = prefixed([copy], inLoop(binder).bindBlock(syntax.body));
  return { kind: "foreach", isAwait, source, variable: { local: item, isImplied: true }, body };
}
