import { skipDecorations, type LineHead } from "../../marking/line-heads.js";
import type { Declaration, TypeDeclaration, VariablesDeclaration } from "../../tree/index.js";
import type { Builder } from "../builder.js";
import { closeIfEnded, containBlock, containLine, missingCloser, unparsed } from "./containment.js";
import { buildMembers, headInType } from "./declarations.js";
import { endedBy, endedOnlyBy, type OpenBlock } from "./shapes.js";

type TypeForm = TypeDeclaration["form"];

/** Any other line of an enum is a member, whichever statement it looks like. */
// prettier-ignore
const endsEnums: readonly LineHead[] = [
  "end", "eof", "type", "delegate", "function", "method", "property", "global", "namespace",
];

/** `placeForm` is what the variables are at this place, unless the line says otherwise. */
export function buildVariables(lines: Builder, placeForm: VariablesDeclaration["form"]): Declaration {
  return containLine(lines, () => {
    const line = lines.read("variablesLine");
    return line.form === "field" && placeForm !== "field" ? { ...line, form: placeForm } : line;
  });
}

function readMembers(lines: Builder, form: TypeForm): Declaration[] {
  if (form !== "enum" && form !== "vostruct" && form !== "union") return buildMembers(lines);
  const isMember = (head: LineHead): boolean => (form === "enum" ? !endsEnums.includes(head) : head === "member");
  const members: Declaration[] = [];
  while (isMember(headInType(lines))) members.push(buildVariables(lines, "member"));
  return members;
}

function buildType(lines: Builder, block: OpenBlock): TypeDeclaration {
  const header = lines.read("typeLine");
  const { form } = header;
  const name = [...header.namespace, header.name.text].join(".");
  const members = lines.file.within({ form, name }, () => readMembers(lines, form));
  const bodyEnd = lines.position;
  if (!closeIfEnded(lines, headInType(lines)) && form !== "vostruct" && form !== "union" && !lines.isAbandoned) {
    // The type keeps its members, and the missing END is reported as one more of them.
    const { token, reason } = missingCloser(lines, block);
    members.push({ ...unparsed(lines, token, token, reason), start: lines.lastEnd });
  }
  return { ...header, end: lines.lastEnd, members, bodyEnd };
}

export function buildTypeDeclaration(lines: Builder): Declaration {
  const first = skipDecorations(lines.range, lines.index);
  const isRecord = lines.range.at(first).keyword === "RECORD";
  const keyword = lines.range.at(isRecord ? first + 1 : first).keyword ?? "";
  const word = isRecord && keyword !== "STRUCTURE" ? "CLASS" : keyword;
  const form = word.toLowerCase() as TypeForm;
  const shape = form === "enum" ? endedBy(word) : isRecord ? endedOnlyBy(word, "RECORD") : endedOnlyBy(word);
  return containBlock(lines, shape, buildType, () => {
    readMembers(lines, form);
    closeIfEnded(lines, headInType(lines));
  });
}
