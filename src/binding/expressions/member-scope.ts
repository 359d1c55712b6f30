import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { assignTo, pinned, readLocal, type Bound } from "../bound.js";
import { bindMember, type Use } from "./members.js";

/** A copy of a piece of syntax in which `replace` has had its say on each name. Lambdas are left as they are. */
function withNames<Node>(node: Node, replace: (name: ExpressionOf<"name">, use: Use) => Expression, use: Use): Node {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((item: unknown) => withNames(item, replace, "value")) as Node;
  const { kind } = node as Partial<Expression>;
  if (kind === "name") return replace(node as unknown as ExpressionOf<"name">, use) as Node;
  if (kind === "lambda") return node;
  const parts = Object.entries(node).map(([key, part]): [string, unknown] => [
    key,
    withNames(part, replace, key === "callee" ? "call" : "value"),
  ]);
  return Object.fromEntries(parts) as Node;
}

/** `order:(Price * Count)`: inside the parentheses, a name is first a member of the object. */
export function bindMemberScope(outer: Binder, { target, operand, start }: ExpressionOf<"memberScope">): Bound {
  const value = pinned(outer.bindValue(target));
  const binder = outer.inScope();
  const subject = binder.temporary("subject", value.type);
  // No program can spell this name.
  const text = `(${start})`;
  binder.locals.add(text, subject);
  const asMember = (node: ExpressionOf<"name">, use: Use): Expression => {
    const receiver: Expression = { ...node, name: { start: node.start, end: node.end, text } };
    const member: Expression = { ...node, kind: "member", target: receiver, separator: ":" };
    return attempt(() => bindMember(binder, member, use)) ? member : node;
  };
  const result = binder.bindValue(withNames(operand, asMember, "value"));
  const before = [assignTo(readLocal(subject), value)];
  return { kind: "sequence", type: result.type, temporaries: [subject], before, value: result, after: [] };
}
