import { sameType, type Type } from "../../symbols/index.js";
import type { StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, readLocal } from "../bound.js";
import { evaluate, prefixed, type BoundStatement } from "../bound-statements.js";
import { convert } from "../conversions/convert.js";
import { hasStandardCast } from "../conversions/standard.js";
import { bindTarget, store } from "../expressions/assignment.js";
import { elementTypeOf } from "../expressions/enumeration.js";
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

export function bindForEach(binder: Binder, syntax: StatementOf<"foreach">): BoundStatement {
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
