import { misplacedLine } from "../../../diagnostics/catalogue/syntax.js";
import { classNotInFile, refusedInXppClass } from "../../../diagnostics/catalogue/xbasepp.js";
import type { LineHead } from "../../marking/line-heads.js";
import { xppModifiersAt } from "../../marking/xpp-heads.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Declaration, RoutineDeclaration, TypeDeclaration } from "../../tree/index.js";
import { closeIfEnded, containBlock, containLine, missingCloser, unparsed } from "../blocks/containment.js";
import { buildRoutineBody } from "../blocks/routines.js";
import { endedOnlyBy, xppClassShape, type OpenBlock } from "../blocks/shapes.js";
import { skipBlock } from "../blocks/statements.js";
import type { Builder } from "../builder.js";
import { variablesOf } from "./variables.js";
import { XppClass } from "./xpp-class.js";

const methodShape = endedOnlyBy("METHOD");
const inClass = { inBody: false, visibilityStartsField: true, hasAccessors: false };

/** These show that ENDCLASS is missing. */
const endsClass: readonly LineHead[] = ["eof", "function", "import", "global", "namespace", "type", "xppClass"];

function withBody(
  lines: Builder,
  owner: XppClass,
  method: RoutineDeclaration,
  result: () => RoutineDeclaration["body"],
): RoutineDeclaration {
  const { file } = lines;
  file.xppMethod = { owner, method };
  try {
    const whole = buildRoutineBody(lines, { ...method, body: result() });
    const hasCode = whole.body?.kind !== "block" || whole.body.statements.length > 0;
    if (!method.modifiers.includes("abstract") || (!hasCode && owner.header.modifiers.includes("abstract")))
      return whole;
    const what = hasCode
      ? "a DEFERRED method with code"
      : "a DEFERRED method that is written out in a class that is not ABSTRACT";
    throw new SyntaxFailure(method.name.start, refusedInXppClass(what));
  } finally {
    file.xppMethod = undefined;
  }
}

function buildInlineMethod(lines: Builder, owner: XppClass): Declaration {
  const build = (): Declaration => {
    const { line, method, result } = lines.read("xppMethodLine");
    return withBody(lines, owner, owner.inlineMethod(line, { ...method, ownerClass: undefined }), result);
  };
  return containBlock(lines, methodShape, build, skipBlock);
}

/** The comments of a line that gives no member go to the next member. */
function readMember(lines: Builder, owner: XppClass, head: LineHead): Declaration[] {
  const { position } = lines;
  if (head === "classVariables") return variablesOf(lines.read("classVariablesLine"), owner.section);
  if (head === "section") owner.section = lines.read("sectionLine");
  else if (head !== "xppMethod") {
    lines.skipLine();
    throw new SyntaxFailure(
      position,
      misplacedLine("This line", "between CLASS and ENDCLASS, outside an INLINE method"),
    );
  } else if (xppModifiersAt(lines.range, lines.index).words.includes("INLINE"))
    return [buildInlineMethod(lines, owner)];
  else owner.declare(lines.read("declaredMethodsLine"));
  return [];
}

function isAtEnd(lines: Builder, head: LineHead): boolean {
  return endsClass.includes(head) || lines.range.at(lines.index).keyword === "ENDCLASS";
}

function buildClass(lines: Builder, block: OpenBlock): TypeDeclaration {
  const header = lines.read("xppClassLine");
  const owner = new XppClass(lines.file, header);
  const { members } = owner;
  lines.file.within({ form: "class", name: [...header.namespace, header.name.text].join(".") }, () => {
    for (let head; !isAtEnd(lines, (head = lines.head(inClass)));) {
      const current = head;
      members.push(...[containLine(lines, () => readMember(lines, owner, current))].flat());
    }
  });
  const bodyEnd = lines.position;
  if (!closeIfEnded(lines, lines.head(inClass)) && !lines.isAbandoned) {
    const { token, reason } = missingCloser(lines, block);
    members.push({ ...unparsed(lines, token, token, reason), start: lines.lastEnd });
  }
  lines.file.xppClasses.push(owner);
  return { ...header, end: lines.lastEnd, members, bodyEnd };
}

export function buildXppClass(lines: Builder): Declaration {
  return containBlock(lines, xppClassShape, buildClass, () => {
    while (!isAtEnd(lines, lines.head(inClass))) lines.skipLine();
    closeIfEnded(lines, lines.head(inClass));
  });
}

/** Without `Class:` before its name, it joins the last class. */
export function buildOutsideMethod(lines: Builder): Declaration {
  const build = (): Declaration => {
    const isInline = xppModifiersAt(lines.range, lines.index).words.includes("INLINE");
    const { line, method, result } = lines.read("xppMethodLine");
    if (isInline) throw new SyntaxFailure(method.start, misplacedLine("An INLINE method", "outside its class"));
    const named = method.ownerClass?.text;
    const owner = lines.file.xppClasses.findLast(
      ({ header }) => named === undefined || header.name.text.toLowerCase() === named.toLowerCase(),
    );
    if (!owner) throw new SyntaxFailure(method.name.start, classNotInFile(method.name.text, named));
    return withBody(lines, owner, owner.outsideMethod(line, method), result);
  };
  return containBlock(lines, methodShape, build, skipBlock);
}

/** Reads the declarations of a file or namespace, whose classes can get methods until it ends. */
export function withOwnXppClasses({ file }: Builder, read: () => Declaration[]): Declaration[] {
  const outer = file.xppClasses;
  file.xppClasses = [];
  const declarations = read();
  for (const each of file.xppClasses) each.finish();
  file.xppClasses = outer;
  return declarations;
}
