import { ignoredInXppClass, methodNotDeclared, methodNotWritten } from "../../../diagnostics/catalogue/xbasepp.js";
import type { Declaration, Identifier, Modifier, RoutineDeclaration, TypeDeclaration } from "../../tree/index.js";
import type { FileState } from "../file-state.js";
import type { DeclaredMethodsLine } from "../visitors/xpp-lines.js";
import { modifiersOf, synchronizedAt, type MemberLine } from "./member-lines.js";
import { formAsAccessor, nameBehindProperty, propertyOf, type AccessedVariable } from "./properties.js";
import { behindProperty } from "./variables.js";

interface DeclaredMethod {
  readonly name: Identifier;
  readonly line: DeclaredMethodsLine;
  readonly section: Modifier;
  isWritten: boolean;
}

const keyOf = ({ text }: Identifier): string => text.toLowerCase();
const isHalf = (word: string): boolean => word === "ACCESS" || word === "ASSIGN";

/**
 * A class between CLASS and ENDCLASS. Its declarations say much of what the methods below it are, and those methods say
 * what its properties are, so its members are complete only at the end of the file or namespace.
 */
export class XppClass {
  readonly members: Declaration[] = [];
  section: Modifier = "private";
  private readonly declared: DeclaredMethod[] = [];
  private readonly accessed = new Map<string, AccessedVariable>();
  private readonly propertyNames = new Set<string>();

  constructor(
    private readonly file: FileState,
    readonly header: Omit<TypeDeclaration, "members" | "bodyEnd">,
  ) {}

  declare(line: DeclaredMethodsLine): void {
    for (const name of line.names) this.declared.push({ name, line, section: this.section, isWritten: false });
  }

  /** Whether the class only promises this method, which its subclasses have. */
  defers(name: string): boolean {
    const isDeferred = ({ words }: MemberLine): boolean => words.includes("DEFERRED") || words.includes("ABSTRACT");
    return this.declared.some((method) => keyOf(method.name) === name.toLowerCase() && isDeferred(method.line));
  }

  inlineMethod(line: MemberLine, method: RoutineDeclaration): RoutineDeclaration {
    if (line.words.includes("SYNC")) this.file.report(line.start, ignoredInXppClass("SYNC on an INLINE method"));
    return this.completed(line.words, this.section, method, undefined);
  }

  outsideMethod(line: MemberLine, written: RoutineDeclaration): RoutineDeclaration {
    const { name: owner, start } = this.header;
    const declarations = this.declared.filter(({ name }) => keyOf(name) === keyOf(written.name));
    for (const declaration of declarations) declaration.isWritten = true;
    const [first] = declarations;
    if (!first) this.file.report(written.name.start, methodNotDeclared(written.name.text, owner.text));
    const declaredWords = declarations.flatMap((declaration) => declaration.line.words);
    const words = [...declaredWords, ...line.words];
    const isLocked =
      declaredWords.includes("SYNC") && !words.some(isHalf) && !/^init(class)?$/.test(keyOf(written.name));
    if (words.includes("SYNC") && !isLocked)
      this.file.report(line.start, ignoredInXppClass("SYNC, except in the declaration of a plain method"));
    const attributes = isLocked ? [...written.attributes, synchronizedAt(written.start)] : written.attributes;
    const method = { ...written, attributes, ownerClass: written.ownerClass ?? owner, ownerAt: start };
    return this.completed(words, first?.section ?? "public", method, first?.line);
  }

  finish(): void {
    const { file, header, members } = this;
    for (const { name, isWritten } of this.declared)
      if (!isWritten) file.report(name.start, methodNotWritten(name.text, header.name.text));
    const isSealed = header.modifiers.includes("sealed");
    members.forEach((member, index) => (members[index] = behindProperty(member, this.propertyNames, isSealed)));
    for (const variable of this.accessed.values()) {
      const next = members.findIndex(({ start }) => start >= variable.start);
      members.splice(next < 0 ? members.length : next, 0, propertyOf(file, header.name.text, variable));
    }
  }

  private completed(
    words: readonly string[],
    section: Modifier,
    method: RoutineDeclaration,
    declaration: DeclaredMethodsLine | undefined,
  ): RoutineDeclaration {
    const modifiers = modifiersOf(words, section);
    const key = keyOf(method.name);
    if (key === "initclass" || (key === "init" && words.includes("CLASS")))
      return { ...method, form: "constructor", modifiers: ["static"] };
    if (key === "init") return { ...method, form: "constructor", modifiers: modifiers.slice(0, 1) };
    if (!words.some(isHalf)) return { ...method, modifiers, isOfDefinedClass: true };
    return this.asHalfOfProperty(words, modifiers, method, declaration);
  }

  private asHalfOfProperty(
    words: readonly string[],
    modifiers: RoutineDeclaration["modifiers"],
    method: RoutineDeclaration,
    declaration: DeclaredMethodsLine | undefined,
  ): RoutineDeclaration {
    const key = keyOf(method.name);
    const name = declaration?.variable ?? method.name;
    this.propertyNames.add(keyOf(name));
    const form = declaration?.variable ? undefined : formAsAccessor(words, method);
    if (form)
      return { ...method, form, modifiers, attributes: [...(declaration?.attributes ?? []), ...method.attributes] };
    const behind: RoutineDeclaration = {
      ...method,
      name: keyOf(name) === key ? nameBehindProperty(this.file, words, method.name) : method.name,
      modifiers: words.includes("CLASS") ? ["private", "static"] : ["private"],
      servesProperty: name.text,
    };
    const { start, end } = declaration ?? { start: method.start, end: method.start };
    const variable = this.accessed.get(keyOf(name)) ?? { name, modifiers, type: declaration?.type, start, end };
    this.accessed.set(keyOf(name), variable);
    if (words.includes("ACCESS")) variable.access = behind;
    if (words.includes("ASSIGN")) variable.assign = behind;
    return behind;
  }
}
