import type { Expression, ExpressionOf, Initializer, MemberInitializer, NamedValue, Span } from "../../tree/index.js";
import { nameExpression } from "../tokens.js";

// Braces inside an initializer parse as array literals, and `name := value` in them as an assignment.

/** `name = a .AND. b` parses as `(name = a) .AND. b`, so the name is found in the leftmost operation. */
function splitAtEquals(value: Expression): NamedValue {
  const outer: ExpressionOf<"binary">[] = [];
  for (let node = value; node.kind === "binary"; node = node.left) outer.push(node);
  const first = outer.pop();
  if (first?.operator !== "=" || first.left.kind !== "name") return { value };
  const rest = outer.reduceRight((left, node): Expression => ({ ...node, start: left.start, left }), first.right);
  return { name: first.left.name, value: rest };
}

/** The items of nested braces. Here `=` assigns too, if they all set members. */
function asItems(values: readonly Expression[]): NamedValue[] {
  const items = values.map((value) => (value.kind === "binary" ? splitAtEquals(value) : asNamedValue(value)));
  return items.every(({ name }) => name) ? items : values.map((value) => ({ value }));
}

export function asNamedValue(value: Expression): NamedValue {
  if (value.kind !== "assignment" || value.operator || value.target.kind !== "name") return { value };
  return { name: value.target.name, value: value.value };
}

function asAssignment({ name, value }: NamedValue): Expression {
  return name ? { kind: "assignment", start: name.start, end: value.end, target: nameExpression(name), value } : value;
}

/** The elements of an untyped `{...}` that has no gaps. */
function elementsOf(value: Expression): Expression[] | undefined {
  if (value.kind !== "arrayLiteral" || value.elementType) return undefined;
  const elements = value.elements.filter((element) => element !== undefined);
  return elements.length === value.elements.length ? elements : undefined;
}

function asCollection({ start, end }: Span, values: readonly Expression[]): Initializer {
  const elements = values.map((value) => {
    const inner = elementsOf(value);
    return inner?.length ? asCollection(value, inner) : value;
  });
  return { kind: "collectionInitializer", start, end, elements };
}

/** The braces after `Type{...}` set members if every item is `name := value`, and otherwise fill a collection. */
export function asInitializer(span: Span, items: readonly NamedValue[]): Initializer {
  const members: MemberInitializer[] = [];
  for (const { name, value } of items) {
    if (!name) return asCollection(span, items.map(asAssignment));
    const inner = elementsOf(value);
    members.push({ name, value: inner ? asInitializer(value, asItems(inner)) : value });
  }
  return { kind: "objectInitializer", start: span.start, end: span.end, members };
}
