import type { ExpressionListContext, NamedValuesContext } from "../../generated/XSharpParser.js";
import type { Argument, Expression, NamedValue } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { endOf, identifier, lowerKeyword, optionalIdentifier, startOf } from "../tokens.js";
import { asNamedValue } from "./initializers.js";

export const lists = {
  visitExpressionList(node: ExpressionListContext | undefined): Expression[] {
    return node ? node._items.map((item) => this.expression(item)) : [];
  },

  /** A gap is `undefined`; an empty list has none. */
  visitGappedList({ _items: items }): (Expression | undefined)[] {
    return items.length === 1 && !items[0]!._value ? [] : items.map((item) => this.visitOptionalValue(item));
  },

  visitOptionalValue(node): Expression | undefined {
    return this.optionalExpression(node._value);
  },

  visitNamedValues(node: NamedValuesContext | undefined): NamedValue[] {
    return node ? node._items.map((item) => this.visitNamedValue(item)) : [];
  },

  visitNamedValue(node): NamedValue {
    return { name: optionalIdentifier(node._name), value: this.expression(node._value) };
  },

  visitArgumentList({ _items: items }): Argument[] {
    if (items.length === 1 && !items[0]!._value && !items[0]!._modifier) return [];
    return items.map((item) => this.visitArgument(item));
  },

  visitArgument(node): Argument {
    const start = startOf(node);
    const end = Math.max(start, endOf(node));
    const written = this.optionalExpression(node._value);
    // `@Method()` is the address of a method, which a delegate takes.
    const isAddress = written?.kind === "prefix" && written.operator === "@" && written.operand.kind !== "call";
    const isMarked = isAddress && this.file.dialect.passesAddressByReference;
    const value = isMarked ? written.operand : written;
    if (node._modifier) {
      const modifier = lowerKeyword<"ref" | "out">(node._modifier);
      const declares = node._declared
        ? { name: identifier(node._declared), type: this.optionalType(node._typeName) }
        : undefined;
      return { start, end, name: optionalIdentifier(node._label), modifier, value, declares };
    }
    if (isMarked) return { start, end, modifier: "ref", value };
    const isNamed = value?.kind === "assignment" && this.file.switchAt("namedargs", start);
    return isNamed ? { start, end, ...asNamedValue(value) } : { start, end, value };
  },
} satisfies VisitorPart;
