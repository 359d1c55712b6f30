import { bracketed, group, ifBreak, indent, join, line, softline, type Doc } from "../layout/docs.js";
import type { Expression, ExpressionOf } from "../tree/index.js";
import { printArguments, printListItems } from "./arguments.js";
import { printType, splitArrayType } from "./types.js";

/** From this many properties on, an object initializer has one to a line. */
const manyProperties = 3;

export function printNew({ type, arguments: args, initializer }: ExpressionOf<"new">): Doc {
  if (!type && !args) return printInitializer("new", initializer ?? [], false);
  const head = type ? `new ${printType(type)}` : "new";
  if (!initializer || initializer.length === 0) return [head, printArguments(args ?? [])];
  const call = type && !args?.length ? head : [head, printArguments(args ?? [])];
  return printInitializer(call, initializer, false);
}

export function printNewArray({ type, sizes, elements, isStackAlloc }: ExpressionOf<"newArray">): Doc {
  const keyword = isStackAlloc ? "stackalloc" : "new";
  if (!type) return printInitializer(`${keyword}[]`, elements ?? [], true);
  const { element, ranks } = splitArrayType(type);
  const outermost = sizes?.length ? bracketed("[", printListItems(sizes), "]") : (ranks[0] ?? "[]");
  const head = [`${keyword} ${element}`, outermost, ranks.slice(1).join("")];
  return sizes?.length && !elements ? head : printInitializer(head, elements ?? [], true);
}

/** `head` is empty for braces nested in another initializer, where C# may not allow a comma at the end. */
export function printInitializer(head: Doc, elements: readonly Expression[], isArray: boolean): Doc {
  if (elements.length === 0) return [head, head && " ", "{ }"];
  const count = (kind: Expression["kind"]): number => elements.filter((element) => element.kind === kind).length;
  const shouldBreak = count("initializer") > 1 || (!isArray && count("assignment") >= manyProperties);
  const items = indent([line, join([",", line], printListItems(elements)), head && ifBreak(",")]);
  return [head, group([head && line, "{", items, line, "}"], { shouldBreak })];
}

/** `before` breaks with the brackets. */
export function printCollection(elements: readonly Expression[], before: Doc): Doc {
  if (elements.length === 0) return before ? " []" : "[]";
  const items = indent([softline, join([",", line], printListItems(elements)), ifBreak(",")]);
  return group([before, "[", items, softline, "]"]);
}
