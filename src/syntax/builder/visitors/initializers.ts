import type { Expression, Initializer, MemberInitializer, NamedValue, Span } from "../../tree/index.js";
import { nameExpression } from "../tokens.js";

// Braces inside an initializer parse as array literals, and `name := value` in them as an assignment.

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
    members.push({ name, value: inner ? asInitializer(value, inner.map(asNamedValue)) : value });
  }
  return { kind: "objectInitializer", start: span.start, end: span.end, members };
}
