import { expectedSyntax } from "../../diagnostics/catalogue/syntax.js";
import type { DeclaredNameContext, TypeLineContext } from "../generated/XSharpParser.js";
import { skipDecorations, type LineHead } from "../marking/line-heads.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Declaration, Signature, TypeDeclaration, VariablesDeclaration } from "../tree/index.js";
import { endedBy, endedOnlyBy, type OpenBlock } from "./block-shapes.js";
import { closeIfEnded, containBlock, containLine, missingCloser, unparsed } from "./containment.js";
import { buildMembers, headInType } from "./declarations.js";
import type { LineReader } from "./line-reader.js";
import { identifier, nameText } from "./names.js";
import { buildDecorated } from "./routines.js";
import {
  buildConstraints,
  buildParameters,
  buildSignature,
  buildTypeParameters,
  buildVariables,
} from "./signatures.js";
import { buildType } from "./types.js";

type TypeForm = TypeDeclaration["form"];

/** Any other line of an enum is a member, whichever statement it looks like. */
const endsEnums: readonly LineHead[] = [
  "end",
  "eof",
  "type",
  "delegate",
  "function",
  "method",
  "property",
  "global",
  "namespace",
];

export function buildVariablesLine(lines: LineReader, unnamedForm: VariablesDeclaration["form"]): VariablesDeclaration {
  const line = lines.parse("variablesLine");
  const decorated = buildDecorated(lines, line._decoration!);
  const variables = buildVariables(lines, line._variables!);
  const form = line._form ? (written(line._form).keyword?.toLowerCase() as typeof unnamedForm) : unnamedForm;
  const [first] = variables;
  if (form === "define" && !first?.initializer)
    throw new SyntaxFailure(decorated.end, expectedSyntax("':=' and a value", "none"));
  // The CONST of `GLOBAL CONST a, b` is for both.
  const modifiers = first?.isConst ? [...decorated.modifiers, "const" as const] : decorated.modifiers;
  return { kind: "variables", ...decorated, modifiers, form, variables };
}

function readMembers(lines: LineReader, form: TypeForm): Declaration[] {
  if (form !== "enum" && form !== "vostruct" && form !== "union") return buildMembers(lines);
  const isMember = (head: LineHead): boolean => (form === "enum" ? !endsEnums.includes(head) : head === "member");
  const members: Declaration[] = [];
  while (isMember(headInType(lines))) members.push(containLine(lines, () => buildVariablesLine(lines, "member")));
  return members;
}

function namespaceOf(node: DeclaredNameContext): string[] {
  return node._qualifiers.map((part) => nameText(part._name));
}

function primaryConstructor(lines: LineReader, line: TypeLineContext): Signature | undefined {
  const parameters = line._parameters && buildParameters(lines, line._parameters._sequence);
  return parameters && { typeParameters: [], parameters, isVariadic: false, constraints: [] };
}

function buildTypeBody(lines: LineReader, block: OpenBlock, form: TypeForm): TypeDeclaration {
  const line = lines.parse("typeLine");
  const decorated = buildDecorated(lines, line._decoration!);
  const name = identifier(line._name!._name);
  const namespace = namespaceOf(line._name!);
  const parents = line._parents?._items.map(buildType) ?? [];
  const implemented = line._interfaces?._items.map(buildType) ?? [];
  if (form !== "interface" && parents[1])
    throw new SyntaxFailure(parents[1].start, expectedSyntax("one base type", "a second"));
  const typeParameters = buildTypeParameters(lines, line._name);
  const signature = primaryConstructor(lines, line);
  const members = lines.file.within({ form, name: [...namespace, name.text].join(".") }, () =>
    readMembers(lines, form),
  );
  const bodyEnd = lines.position;
  if (!closeIfEnded(lines, headInType(lines)) && form !== "vostruct" && form !== "union" && !lines.isAbandoned) {
    // The members are still worth having, so the mistake stands among them.
    const { token, reason } = missingCloser(lines, block);
    members.push({ ...unparsed(lines, token, token, reason), start: lines.lastEnd });
  }
  return {
    kind: "type",
    ...decorated,
    end: lines.lastEnd,
    form,
    isRecord: Boolean(line._isRecord),
    namespace,
    name,
    typeParameters,
    constraints: line._constraints.map(buildConstraints),
    baseType: form === "interface" ? undefined : parents[0],
    interfaces: form === "interface" ? [...parents, ...implemented] : implemented,
    signature,
    alignment: line._alignment ? parseInt(written(line._alignment).text) : undefined,
    members,
    bodyEnd,
  };
}

export function buildTypeDeclaration(lines: LineReader): Declaration {
  const first = skipDecorations(lines.range, lines.index);
  const isRecord = lines.range.at(first).keyword === "RECORD";
  const keyword = lines.range.at(isRecord ? first + 1 : first).keyword ?? "";
  const word = isRecord && keyword !== "STRUCTURE" ? "CLASS" : keyword;
  const form = word.toLowerCase() as TypeForm;
  const shape = form === "enum" ? endedBy(word) : isRecord ? endedOnlyBy(word, "RECORD") : endedOnlyBy(word);
  const skipRest = (): void => {
    readMembers(lines, form);
    closeIfEnded(lines, headInType(lines));
  };
  return containBlock(lines, shape, (_, block) => buildTypeBody(lines, block, form), skipRest);
}

export function buildDelegate(lines: LineReader): TypeDeclaration {
  const line = lines.parse("delegateLine");
  const signature = buildSignature(lines, line._heading!, line._name);
  return {
    kind: "type",
    ...buildDecorated(lines, line._decoration!),
    form: "delegate",
    isRecord: false,
    namespace: namespaceOf(line._name!),
    name: identifier(line._name!._name),
    typeParameters: signature.typeParameters,
    constraints: signature.constraints,
    interfaces: [],
    signature,
    members: [],
    bodyEnd: lines.lastEnd,
  };
}
