import { group, indent, join, line, type Doc } from "../layout/docs.js";
import { hasText, printsNothing, type Writer } from "../layout/writer.js";
import type { Declaration, TypeDeclaration } from "../tree/index.js";
import { printAssignment, printVariables } from "./assignments.js";
import { identifier, typeIdentifier } from "./identifiers.js";
import { isOneLineProperty, writeAttributes, writeMethod, writeProperty } from "./members.js";
import { printConstraints, printModifiers, printParameters, printTypeParameters } from "./signatures.js";
import { printType } from "./types.js";

type Code = Exclude<Declaration, { kind: "nothing" }>;

/** Members of one run follow each other without a blank line, unless the author left one. */
type Run = "usings" | "attributes" | "values" | undefined;

export function writeMembers(out: Writer, members: readonly Declaration[]): void {
  let previous: Run;
  let followsComment = false;
  for (const member of members) {
    if (member.kind === "nothing") {
      if (printsNothing([member])) {
        out.commentsOnly(member);
        continue;
      }
      const isFailure = member.leading?.some(({ kind, text }) => kind === "directive" && text.startsWith("#error"));
      if (isFailure || (!previous && !followsComment)) out.separate();
      out.commentsOnly(member);
      if (isFailure) out.separate();
      followsComment = true;
      continue;
    }
    const run = runOf(member);
    if (!followsComment && (!run || run !== previous)) out.separate();
    out.commented(member, () => writeDeclaration(out, member));
    previous = run;
    followsComment = false;
  }
}

function runOf(member: Code): Run {
  if (member.kind === "using") return "usings";
  if (member.kind === "attributes") return "attributes";
  const isOneLine =
    member.kind === "field" ||
    member.kind === "enumMember" ||
    (member.kind === "property" && isOneLineProperty(member));
  if (!isOneLine || member.attributes?.length || member.leading?.some(({ kind }) => kind === "doc")) return undefined;
  return "values";
}

function writeDeclaration(out: Writer, node: Code): void {
  if ("attributes" in node) writeAttributes(out, node.attributes);
  switch (node.kind) {
    case "attributes":
      return;
    case "method":
      return writeMethod(out, node);
    case "property":
      return writeProperty(out, node);
    case "field":
      return out.line([printModifiers(node.modifiers), printVariables(node), ";"]);
    case "enumMember":
      return out.line([
        node.value ? printAssignment(identifier(node.name), "=", node.value) : identifier(node.name),
        ",",
      ]);
    case "type":
      out.line(printTypeHeader(node));
      if (node.parameters && printsNothing(node.members) && !hasText(node.closing) && !hasText(node.opening)) {
        return out.append(";");
      }
      return out.braces(node, printsNothing(node.members), () => writeMembers(out, node.members));
    case "using": {
      const prefix = `${node.isGlobal ? "global " : ""}using ${node.isStatic ? "static " : ""}`;
      return out.line(`${prefix}${node.alias ? `${typeIdentifier(node.alias)} = ` : ""}${printType(node.target)};`);
    }
    case "namespace":
      out.line(`namespace ${node.name.map(identifier).join(".")}${node.isFileScoped ? ";" : ""}`);
      if (!node.isFileScoped)
        return out.braces(node, printsNothing(node.members), () => writeMembers(out, node.members));
      out.trailing(node.opening);
      out.separate();
      writeMembers(out, node.members);
      return out.comments(node.closing);
  }
}

function printTypeHeader(node: TypeDeclaration): Doc {
  const bases = node.baseTypes.map(printType);
  return [
    `${printModifiers(node.modifiers)}${node.keyword} ${typeIdentifier(node.name)}`,
    printTypeParameters(node.typeParameters),
    node.parameters ? printParameters(node.parameters) : "",
    bases.length > 0 ? group(indent([line, ": ", indent(join([",", line], bases))])) : "",
    printConstraints(node.typeParameters),
  ];
}
