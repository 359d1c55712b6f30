import { bracketed, hardline, indent, type Doc } from "../layout/docs.js";
import { commentMarks } from "../layout/marks.js";
import { nestedLines } from "../layout/nested-lines.js";
import { hasText, type Writer } from "../layout/writer.js";
import type { Accessor, Attribute, Expression, MethodDeclaration, PropertyDeclaration } from "../tree/index.js";
import { printArguments } from "./arguments.js";
import { printAssignment, printExpressionBody } from "./assignments.js";
import { contextualKeywords, identifier, reserving, typeIdentifier } from "./identifiers.js";
import {
  printAttribute,
  printConstraints,
  printModifiers,
  printParameter,
  printParameters,
  printTypeParameters,
} from "./signatures.js";
import { writeBody } from "./statements.js";
import { printType } from "./types.js";

export function writeAttributes(out: Writer, attributes: readonly Attribute[] | undefined): void {
  for (const attribute of attributes ?? []) {
    out.line(printAttribute(attribute));
    out.trailing(attribute.trailing);
  }
}

export function writeMethod(out: Writer, node: MethodDeclaration): void {
  const header = [
    printModifiers(node.modifiers) + printMethodName(node),
    printTypeParameters(node.typeParameters),
    printParameters(node.parameters, node.isVariadic),
    printConstraints(node.typeParameters),
    printChainCall(node.chain),
  ];
  writeBody(out, header, node.body);
}

function printMethodName({ form, name, returnType, explicitInterface }: MethodDeclaration): string {
  const result = returnType ? printType(returnType) : "void";
  const owner = explicitInterface ? `${printType(explicitInterface)}.` : "";
  switch (form) {
    case "method":
      return `${result} ${owner}${identifier(name)}`;
    case "constructor":
      return typeIdentifier(name);
    case "destructor":
      return `~${typeIdentifier(name)}`;
    case "operator":
      return `${result} ${owner}operator ${name}`;
    case "implicit":
    case "explicit":
      return `${form} ${owner}operator ${result}`;
    case "delegate":
      return `delegate ${result} ${typeIdentifier(name)}`;
  }
}

function printChainCall(chain: MethodDeclaration["chain"]): Doc {
  if (!chain) return "";
  const call = [`: ${chain.keyword}`, printArguments(chain.arguments)];
  if (!hasText(chain.leading) && chain.sourceLine === undefined) {
    return indent([hardline, call, commentMarks(chain.trailing)]);
  }
  const leading = chain.leading?.filter(({ kind }) => kind !== "blank");
  return indent(nestedLines((out) => out.commented({ ...chain, leading }, () => out.line(call))));
}

export function writeProperty(out: Writer, node: PropertyDeclaration): void {
  const modifiers = printModifiers(node.isEvent ? [...node.modifiers, "event"] : node.modifiers);
  const owner = node.explicitInterface ? `${printType(node.explicitInterface)}.` : "";
  const name = node.parameters?.length
    ? bracketed("this[", node.parameters.map(printParameter), "]")
    : identifier(node.name);
  const header = [`${modifiers}${printType(node.type)} ${owner}`, name];
  const initializer = node.initializer ? [printAssignment("", "=", node.initializer), ";"] : undefined;

  const getter = expressionGetter(node);
  if (getter) {
    out.line([header, reserving(contextualKeywords.accessor, () => printExpressionBody(getter))]);
  } else if (isOneLineProperty(node)) {
    const accessors = node.accessors.map((accessor) => `${printModifiers(accessor.modifiers)}${accessor.keyword}; `);
    out.line([header, " { ", accessors, "}", initializer ?? ""]);
  } else {
    out.line(header);
    out.braces(node, false, () => {
      for (const accessor of node.accessors) writeAccessor(out, accessor);
    });
    return initializer && out.append(initializer);
  }
  out.trailing(node.opening);
  out.trailing(node.accessors.at(-1)?.trailing?.filter(({ kind }) => kind !== "blank"));
}

export function isOneLineProperty(node: PropertyDeclaration): boolean {
  return expressionGetter(node) !== undefined || (isPlain(node) && node.accessors.every(({ body }) => !body));
}

/** No accessor has anything that needs a line of its own. */
function isPlain({ accessors, closing }: PropertyDeclaration): boolean {
  const needsLine = (accessor: Accessor, i: number): boolean =>
    hasText(accessor.leading) ||
    !!accessor.attributes?.length ||
    (i < accessors.length - 1 && hasText(accessor.trailing));
  return !hasText(closing) && !accessors.some(needsLine);
}

function expressionGetter(node: PropertyDeclaration): Expression | undefined {
  const [only] = node.accessors;
  if (node.accessors.length !== 1 || only?.keyword !== "get" || only.body?.kind === "block") return undefined;
  return only.modifiers.length === 0 && !node.initializer && isPlain(node) ? only.body : undefined;
}

function writeAccessor(out: Writer, accessor: Accessor): void {
  out.commented(accessor, () => {
    writeAttributes(out, accessor.attributes);
    const header = printModifiers(accessor.modifiers) + accessor.keyword;
    reserving(contextualKeywords.accessor, () => writeBody(out, header, accessor.body));
  });
}
