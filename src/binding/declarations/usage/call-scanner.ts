import type { CompilerOptions } from "../../../options/compiler-options.js";
import type {
  Argument,
  Expression,
  ExpressionOf,
  ParameterSyntax,
  TypeSyntax,
  VariableSyntax,
} from "../../../syntax/tree/index.js";
import type { BodyNode } from "../../../syntax/walk.js";
import { namesChangedBy } from "../routines/changed-names.js";
import { asConstructorCall, forEachNode } from "../routines/constructor-calls.js";
import {
  asCallByName,
  isReference,
  macroFunctionKeys,
  referencesInText,
  type CallByName,
} from "./indirect-references.js";
import { valuesShownBy } from "./text-readers.js";

const argumentFunctions = new Set(["pcount", "_args", "_getfparam", "_getmparam"]);

export function simpleName(type: TypeSyntax | undefined): string | undefined {
  return type?.kind === "namedType" ? type.parts.at(-1)?.text.toLowerCase() : undefined;
}

function isOwnArguments(value: Expression | undefined): boolean {
  return value?.kind === "call" && value.callee.kind === "name" && value.callee.name.text.toLowerCase() === "_args";
}

function sharesArguments(argument: Argument): boolean {
  return isReference(argument) || isOwnArguments(argument.value);
}

function isUsualArray(type: TypeSyntax | undefined): boolean {
  return type?.kind === "arrayType" && type.element.kind === "keywordType" && type.element.keyword === "usual";
}

function holdsUsualArray({ type, initializer }: VariableSyntax): boolean {
  if (type) return isUsualArray(type);
  if (initializer?.kind === "new") return isUsualArray(initializer.type);
  const element = initializer?.kind === "arrayLiteral" ? initializer.elementType : undefined;
  return (element?.kind === "keywordType" && element.keyword === "usual") || isOwnArguments(initializer);
}

/** What one body or initializer does. Names are in lower case. */
class BodyFacts {
  readsArguments = false;
  hasParametersStatement = false;
  runsMacros = false;
  readonly changedNames = new Set<string>();
  /** Its parameters and locals of type USUAL[]. */
  readonly usualArrays = new Set<string>();
  /** The calls whose only argument is a bare name, or `_Args()`, which has no name here. */
  readonly loneArguments: { readonly key: string; readonly name?: string }[] = [];
  /** The variables and members whose text it may read. */
  readonly shownNames = new Set<string>();
  readonly referencesInStrings: string[] = [];
}

/** Gathers how the bodies of one file call routines. `UnitFacts` describes the results. */
export class CallScanner {
  readonly calls = new Map<string, number>();
  readonly indirectReferences = new Set<string>();
  readonly shown = new Set<string>();
  readonly relays: (readonly [string, string])[] = [];
  hasStaticLocals = false;

  constructor(private readonly options: CompilerOptions) {}

  scan(
    root: BodyNode | undefined,
    owner: string,
    routine?: { key: string; parameters: readonly ParameterSyntax[] },
  ): BodyFacts {
    const body = new BodyFacts();
    if (!root) return body;
    for (const { name, type } of routine?.parameters ?? [])
      if (isUsualArray(type)) body.usualArrays.add(name.text.toLowerCase());
    forEachNode(root, (node) => this.addNode(node, owner, body));
    for (const name of body.shownNames) {
      const position = routine?.parameters.findIndex((parameter) => parameter.name.text.toLowerCase() === name) ?? -1;
      this.shown.add(routine && position >= 0 ? `${routine.key}@${position}` : name);
    }
    // Only a body that runs macros is taken to put one together; elsewhere ", @id" is more likely SQL.
    for (const reference of body.referencesInStrings)
      if (body.runsMacros || !reference.includes("*")) this.indirectReferences.add(reference);
    // The callee writes what it assigns into the array that it is given.
    for (const { key, name } of body.loneArguments) {
      if (name !== undefined && !body.usualArrays.has(name)) continue;
      if (!key.endsWith("*")) this.indirectReferences.add(`${key}@*`);
      else if (routine) this.relays.push([routine.key, key]);
    }
    return body;
  }

  private addNode(node: BodyNode, owner: string, body: BodyFacts): void {
    for (const { text } of namesChangedBy(node)) body.changedNames.add(text.toLowerCase());
    if (this.options.switches.fox2) this.addArrayNames(node);
    for (const value of valuesShownBy(node) ?? [])
      if (value?.kind === "name" || value?.kind === "member") body.shownNames.add(value.name.text.toLowerCase());
    switch (node.kind) {
      case "assignment":
      case "return":
        return this.addValue(node.value);
      case "local":
        this.hasStaticLocals ||= node.isStatic;
        for (const variable of node.variables) {
          this.addValue(variable.initializer);
          if (holdsUsualArray(variable)) body.usualArrays.add(variable.name.text.toLowerCase());
        }
        return;
      case "call":
        return this.addCallNode(node, owner, body);
      case "new":
        return this.addCall(`{${simpleName(node.type)}`, node.arguments, body);
      case "do":
        // DO ... WITH passes variables by reference.
        return void this.calls.set(node.name.text.toLowerCase(), Infinity);
      case "memvars":
        if (node.form === "parameters") body.readsArguments = body.hasParametersStatement = true;
        return;
      case "macro":
        body.runsMacros = true;
        return;
      case "literal":
        if (node.literal.type === "string" && /@|\b(REF|OUT)\s/i.test(node.literal.value))
          body.referencesInStrings.push(...referencesInText(node.literal.value));
        return;
      default:
        return;
    }
  }

  /** `[name` tells that a variable of this name is declared or assigned, so that `name(1)` may be an element. */
  private addArrayNames(node: BodyNode): void {
    const names = node.kind === "memvars" ? node.variables.map(({ name }) => name) : namesChangedBy(node);
    for (const { text } of names) this.calls.set(`[${text.toLowerCase()}`, 1);
  }

  private addCallNode(call: ExpressionOf<"call">, owner: string, body: BodyFacts): void {
    const byName = asCallByName(call);
    if (byName) this.addCallByName(byName, body);
    const key = this.keyOfCall(call, owner);
    if (key === undefined) return;
    body.readsArguments ||= argumentFunctions.has(key);
    body.runsMacros ||= macroFunctionKeys.has(key);
    this.addCall(key, call.arguments, body);
  }

  private keyOfCall(call: Expression & { kind: "call" }, owner: string): string | undefined {
    const chained = asConstructorCall(call, this.options.switches.vo1);
    if (chained) return (chained.target === "super" ? "^" : "{") + owner;
    const { callee } = call;
    if (callee.kind === "name") return callee.name.text.toLowerCase();
    return callee.kind === "member" ? `:${callee.name.text.toLowerCase()}` : undefined;
  }

  /** With a name that is written out, it passes references as a direct call does. */
  private addCallByName({ key, arguments: args }: CallByName, body: BodyFacts): void {
    if (!key.endsWith("*") && args.some(sharesArguments)) this.calls.set(key, Infinity);
    args.forEach((argument, i) => isReference(argument) && this.indirectReferences.add(`${key}@${i}`));
    this.addLoneArgument(key, args, body);
  }

  private addLoneArgument(key: string, args: readonly Argument[], body: BodyFacts): void {
    const value = args.length === 1 ? args[0]?.value : undefined;
    if (value?.kind === "name") body.loneArguments.push({ key, name: value.name.text.toLowerCase() });
    else if (isOwnArguments(value)) body.loneArguments.push({ key });
  }

  private addValue(value: Expression | undefined): void {
    const isAddress = value?.kind === "prefix" && value.operator === "@";
    const named = !isAddress ? value : value.operand.kind === "call" ? value.operand.callee : value.operand;
    if (named?.kind === "name" || named?.kind === "member") this.calls.set(`&${named.name.text.toLowerCase()}`, 1);
  }

  private addCall(key: string, args: readonly Argument[], body: BodyFacts): void {
    this.addLoneArgument(key, args, body);
    for (const { value } of args) this.addValue(value);
    const count = args.some(sharesArguments) ? Infinity : args.length;
    if (count >= (this.calls.get(key) ?? 0)) this.calls.set(key, count);
  }
}
