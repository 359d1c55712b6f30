import { ignoredByXSharp } from "../../../diagnostics/catalogue/foxpro.js";
import { measureBrackets, skipDecorations, type LineHead } from "../../marking/line-heads.js";
import type {
  Declaration,
  RoutineDeclaration,
  Span,
  Statement,
  TypeDeclaration,
  TypeSyntax,
} from "../../tree/index.js";
import { closeIfEnded, containBlock, containLine, missingCloser, strayLine, unparsed } from "../blocks/containment.js";
import { buildRoutine, buildRoutineBody } from "../blocks/routines.js";
import { definedClassShape, functionShape, methodShape, type OpenBlock } from "../blocks/shapes.js";
import { skipBlock } from "../blocks/statements.js";
import type { Builder } from "../builder.js";
import { callOf, effectOf, memberOf, named, textOf } from "./nodes.js";
import { refuseLine } from "./statements.js";

const inClass = { inBody: false, visibilityStartsField: true, hasAccessors: false };

/** A PROCEDURE or FUNCTION of the class is a method, or by the end of its name half of a property. */
function asMember(routine: RoutineDeclaration): RoutineDeclaration {
  const [, text, half] = /^(?!this_access$)(.+)_(access|assign)$/i.exec(routine.name.text) ?? [];
  if (text && half) {
    return { ...routine, form: half.toLowerCase() as "access" | "assign", name: { ...routine.name, text } };
  }
  const { signature } = routine;
  const takesAnything = routine.name.text.toLowerCase() === "init" && signature.parameters.length === 0;
  return {
    ...routine,
    form: "method",
    isOfDefinedClass: true,
    signature: takesAnything ? { ...signature, convention: "clipper" } : signature,
  };
}

function nameOf(member: Declaration): string | undefined {
  if (member.kind === "property") return member.name.text.toLowerCase();
  return member.kind === "variables" ? member.variables[0]?.name.text.toLowerCase() : undefined;
}

function hasValue(member: Declaration): boolean {
  if (member.kind === "property") return member.initializer !== undefined;
  return member.kind === "variables" && member.variables[0]?.initializer !== undefined;
}

/** The lines between DEFINE CLASS and ENDDEFINE. */
class ClassBody {
  readonly members: Declaration[] = [];
  readonly interfaces: TypeSyntax[] = [];
  /** The names of ADD OBJECT. */
  readonly children: string[] = [];

  constructor(private readonly lines: Builder) {}

  read(): this {
    const { lines } = this;
    for (;;) {
      const head = lines.head(inClass);
      if (head === "eof" || head === "definedClass" || this.isAtEnd(head)) return this;
      const read = containLine(lines, () => this.readMember(head));
      this.members.push(...[read].flat());
    }
  }

  /** Of a name that is both listed, as in `PROTECTED x`, and given a value, X# keeps only the listing. */
  withoutRepeats(): Declaration[] {
    const listed = new Set(this.members.filter((member) => !hasValue(member)).map(nameOf));
    return this.members.map((member) => {
      if (!hasValue(member) || !listed.has(nameOf(member))) return member;
      const what = "the value of a property that another line of the class declares";
      this.lines.file.report(member.start, ignoredByXSharp(what));
      return { kind: "ignored", start: member.start, end: member.end };
    });
  }

  private isAtEnd(head: LineHead): boolean {
    const { range, index } = this.lines;
    return head === "end" && range.at(index + 1).keyword === "DEFINE";
  }

  private readMember(head: LineHead): Declaration | Declaration[] {
    const { lines } = this;
    const { range, position } = lines;
    const first = skipDecorations(range, lines.index);
    const [word, next] = [range.at(first), range.at(first + 1)];
    if (head === "function") return this.readMethod();
    if (head === "method" && /^(CON|DE)STRUCTOR$/.test(word.keyword ?? ""))
      return containBlock(lines, methodShape, buildRoutine, skipBlock);
    if (head === "end") return strayLine(lines);
    if (head === "dimension" || (next.key === "[" && range.at(measureBrackets(range, first + 1).after).key === "=")) {
      lines.skipLine();
      lines.file.report(position, ignoredByXSharp("an array among the properties of a class"));
      return { kind: "ignored", start: position, end: lines.lastEnd };
    }
    if (word.keyword === "ADD" && next.keyword === "OBJECT") {
      const child = lines.read("addObjectLine");
      this.children.push(child.name.text);
      return child;
    }
    if (word.keyword === "IMPLEMENTS" && next.kind === "word") {
      this.interfaces.push(lines.read("implementsLine"));
      return [];
    }
    if (next.key === "." && !next.spaced) return refuseLine(lines, "a value for a property of a member object");
    return lines.read("classPropertyLine");
  }

  private readMethod(): Declaration {
    const build = (lines: Builder): Declaration => buildRoutineBody(lines, asMember(lines.read("routineLine")));
    const method = containBlock(this.lines, functionShape, build, skipBlock);
    if (method.kind === "routine" && method.name.text.toLowerCase() === "this_access")
      this.lines.file.report(method.start, ignoredByXSharp("THIS_ACCESS"));
    return method;
  }
}

function adoptionsOf(place: Span, children: readonly string[]): Statement[] {
  return children.map((name) => {
    const child = memberOf({ kind: "self", ...place }, name);
    return effectOf(place, callOf(named(place, "__AddObject"), textOf(place, name), child));
  });
}

function isConstructor(member: Declaration): member is RoutineDeclaration {
  return member.kind === "routine" && member.form === "constructor" && !member.modifiers.includes("static");
}

function callsBase(statement: Statement): boolean {
  const [first] = statement.kind === "expressions" ? statement.expressions : [];
  return first?.kind === "call" && first.callee.kind === "super";
}

/** A constructor that the class declares adopts the objects of ADD OBJECT as soon as its base class is set up. */
function withAdoptions(constructor: RoutineDeclaration, children: readonly string[]): RoutineDeclaration {
  const { body } = constructor;
  if (body?.kind !== "block") return constructor;
  const index = body.statements.findIndex(callsBase) + 1;
  const at = body.statements[index - 1]?.end ?? constructor.headerEnd;
  const adoptions = adoptionsOf({ start: at, end: at }, children);
  const statements = [...body.statements.slice(0, index), ...adoptions, ...body.statements.slice(index)];
  return { ...constructor, body: { ...body, statements } };
}

/** It hands its arguments to Custom, which calls Init, and then adopts the objects of ADD OBJECT. */
function constructorOf(at: number, children: readonly string[]): RoutineDeclaration {
  const place = { start: at, end: at };
  const statements: Statement[] = [
    effectOf(place, callOf({ kind: "super", ...place }, callOf(named(place, "_Args")))),
    ...adoptionsOf(place, children),
  ];
  return {
    ...{ kind: "routine", form: "constructor", ...place, headerEnd: at, attributes: [], modifiers: [] },
    name: { ...place, text: "CONSTRUCTOR" },
    signature: { typeParameters: [], parameters: [], isVariadic: false, constraints: [], convention: "clipper" },
    body: { kind: "block", ...place, statements },
  };
}

function buildClass(lines: Builder, block: OpenBlock): TypeDeclaration {
  const header = lines.read("definedClassLine");
  const name = [...header.namespace, header.name.text].join(".");
  const body = lines.file.within({ form: "class", name }, () => new ClassBody(lines).read());
  const members = body.withoutRepeats();
  const bodyEnd = lines.position;
  // It goes where C# has it: after the properties that lead the class.
  const leading = members.findIndex(({ kind }) => kind === "routine");
  const index = leading < 0 ? members.length : leading;
  const isStatic = header.modifiers.includes("static");
  const own = members.findLast(isConstructor);
  if (own) members[members.indexOf(own)] = withAdoptions(own, body.children);
  else if (!isStatic)
    members.splice(index, 0, constructorOf(members[index - 1]?.end ?? header.headerEnd, body.children));
  if (!closeIfEnded(lines, lines.head(inClass)) && !lines.isAbandoned) {
    const { token, reason } = missingCloser(lines, block);
    members.push({ ...unparsed(lines, token, token, reason), start: lines.lastEnd });
  }
  return { ...header, end: lines.lastEnd, interfaces: body.interfaces, members, bodyEnd };
}

export function buildDefinedClass(lines: Builder): Declaration {
  return containBlock(lines, definedClassShape, buildClass, () => {
    new ClassBody(lines).read();
    closeIfEnded(lines, lines.head(inClass));
  });
}
