import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { SourceProperty } from "../declarations/members/source-property.js";
import { LocalScope } from "../locals.js";
import type { CallArgument } from "../overloads/candidates.js";
import { visitExpression } from "../walk.js";

/** The expression of a getter of one line, where `read` reads the object's own property and no subclass can change it. */
function inPlace(binder: Binder, read: Bound): Bound | undefined {
  if (read.kind !== "member" || read.receiver?.kind !== "self") return undefined;
  const { member } = read;
  if (!(member instanceof SourceProperty) || member.isOverridable || member.owner !== binder.scope.type)
    return undefined;
  const { body } = member.syntax.accessors.find(({ form }) => form === "get") ?? {};
  const [expression, other] = body && !("kind" in body) ? body : [];
  if (!expression || other || member.outerScope.unit !== binder.scope.unit) return undefined;
  const getter = binder.with({ locals: new LocalScope(), withTarget: undefined, isElsewhere: true });
  return attempt(() => convert(binder, getter.bindValue(expression), read.type));
}

/**
 * C# cannot run a getter before the constructor of a library's class, but the rewriter can stand in for fields there. So
 * the arguments of SUPER() get the getter's own expression.
 */
export function withGettersInPlace(binder: Binder, values: readonly CallArgument[]): CallArgument[] {
  const visitor = { expression: { leave: (node: Bound) => inPlace(binder, node) } };
  return values.map((argument) =>
    argument.value && !argument.passing ? { ...argument, value: visitExpression(argument.value, visitor) } : argument,
  );
}
