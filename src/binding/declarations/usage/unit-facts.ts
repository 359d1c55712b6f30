import type { CompilerOptions } from "../../../options/compiler-options.js";
import { dialectOf } from "../../../options/dialects.js";
import type {
  Argument,
  Declaration,
  EventDeclaration,
  Expression,
  PropertyDeclaration,
  RoutineDeclaration,
  SourceUnit,
  TypeDeclaration,
  TypeSyntax,
} from "../../../syntax/tree/index.js";
import type { BodyNode } from "../../../syntax/walk.js";
import {
  asConstructorCall,
  findConstructorCalls,
  forEachNode,
  namesIn,
  type ConstructorCalls,
} from "../routines/constructor-calls.js";
import { formOf, hasClipperSignature } from "../routines/routine-forms.js";
import { spelledWords } from "./spelled-words.js";
import { staticLocalsOf } from "./static-locals.js";

/** A Clipper routine or a constructor. All names are simple and in lower case. */
export interface RoutineFacts {
  /** Empty for a function. */
  readonly owner: string;
  /** `.ctor` for a constructor. */
  readonly name: string;
  readonly start: number;
  readonly isClipper: boolean;
  readonly parameterCount: number;
  /** It uses PCount, PARAMETERS or another way to reach its argument list. */
  readonly readsArguments: boolean;
  /** The constructor calls that it does not make first. */
  readonly lateCalls: readonly ("super" | "self")[];
  readonly passesArgumentsToBase: boolean;
}

export interface TypeFacts {
  readonly name: string;
  readonly isInterface: boolean;
  readonly base: string | undefined;
  readonly interfaces: readonly string[];
}

export interface AccessorFacts {
  readonly owner: string;
  readonly name: string;
  /** In the case that the source has. */
  readonly spelling: string;
  readonly half: "get" | "set";
}

/** What declarations elsewhere need to know about one file. Plain data: it can be sent to another thread. */
export interface UnitFacts {
  readonly assemblyName: string;
  readonly path: string;
  /** It puts functions into the class `Functions` of a Core library. */
  readonly hasCoreLibraryFunctions: boolean;
  /** It declares a delegate that a Clipper routine can fit. */
  readonly hasArrayDelegate: boolean;
  readonly types: readonly TypeFacts[];
  readonly routines: readonly RoutineFacts[];
  readonly accessors: readonly AccessorFacts[];
  /** Every word of its code, in lower case. */
  readonly words: ReadonlySet<string>;
  /** For each STATIC LOCAL, its class and the name that its field would like, in lower case. */
  readonly staticLocals: readonly string[];
  /**
   * The most arguments that any call passes, or Infinity when one passes a reference. Keys: `name` for a bare call,
   * `:name` for a member's, `{name` for a constructor's, and `^name` for SUPER() in that class. `&name` tells
   * that the name is assigned or passed, as a routine is to a delegate.
   */
  readonly calls: ReadonlyMap<string, number>;
}

const argumentFunctions = new Set(["pcount", "_args", "_getfparam", "_getmparam"]);

export function summarizeUnit(unit: SourceUnit, options: CompilerOptions): UnitFacts {
  const summary = new Summary(unit, options);
  summary.addAll(unit.declarations, undefined);
  const { types, routines, accessors, calls, hasFunctions, hasArrayDelegate } = summary;
  const words = spelledWords(unit);
  return {
    assemblyName: options.assemblyName,
    path: unit.path,
    hasCoreLibraryFunctions:
      hasFunctions && !dialectOf(options).qualifiesFunctionsClass && options.target === "library",
    hasArrayDelegate,
    types,
    routines,
    accessors,
    words,
    staticLocals: ["static", "stati", "stat"].some((word) => words.has(word)) ? staticLocalsOf(unit.declarations) : [],
    calls,
  };
}

function simpleName(type: TypeSyntax | undefined): string | undefined {
  return type?.kind === "namedType" ? type.parts.at(-1)?.text.toLowerCase() : undefined;
}

function sharesArguments({ modifier, value }: Argument): boolean {
  if (modifier) return true;
  if (value?.kind === "prefix") return value.operator === "@";
  return value?.kind === "call" && value.callee.kind === "name" && value.callee.name.text.toLowerCase() === "_args";
}

/** Whether the arguments of SUPER() or SELF() read the object, which C# does not allow there. */
function passesOwnMember(
  { calls }: ConstructorCalls,
  routine: RoutineDeclaration,
  type: TypeDeclaration | undefined,
): boolean {
  const used = namesIn(calls.flatMap(({ call }) => call.arguments.map(({ value }) => value)));
  for (const { name } of routine.signature.parameters) used.delete(name.text.toLowerCase());
  const isInstanceField = (member: Declaration): boolean =>
    member.kind === "variables" &&
    !member.modifiers.some((modifier) => modifier === "static" || modifier === "const") &&
    member.variables.some(({ name }) => used.has(name.text.toLowerCase()));
  return used.has("self") || (used.size > 0 && (type?.members.some(isInstanceField) ?? false));
}

class Summary {
  readonly types: TypeFacts[] = [];
  readonly routines: RoutineFacts[] = [];
  readonly accessors: AccessorFacts[] = [];
  readonly calls = new Map<string, number>();
  hasFunctions = false;
  hasArrayDelegate = false;

  constructor(
    private readonly unit: SourceUnit,
    private readonly options: CompilerOptions,
  ) {}

  addAll(declarations: readonly Declaration[], type: TypeDeclaration | undefined): void {
    const owner = type?.name.text.toLowerCase() ?? "";
    for (const declaration of declarations) {
      if (declaration.kind === "namespace") this.addAll(declaration.members, undefined);
      else if (declaration.kind === "type") this.addType(declaration);
      else if (declaration.kind === "routine") this.addRoutine(declaration, type);
      else if (declaration.kind === "variables" || declaration.kind === "memvars") {
        this.hasFunctions ||= !type;
        for (const { initializer } of declaration.variables) this.scan(initializer, owner);
      } else if (declaration.kind === "property" || declaration.kind === "event") this.addAccessors(declaration, owner);
    }
  }

  private addAccessors(declaration: PropertyDeclaration | EventDeclaration, owner: string): void {
    const spelling = declaration.name.text;
    const name = spelling.toLowerCase();
    for (const { form, body } of declaration.accessors) {
      if (form === "get" || form === "set") this.accessors.push({ owner, name, spelling, half: form });
      for (const node of body && "kind" in body ? [body] : (body ?? [])) this.scan(node, owner);
    }
    if (declaration.kind !== "property") return;
    if (declaration.accessors.length === 0) this.accessors.push({ owner, name, spelling, half: "get" });
    this.scan(declaration.initializer, owner);
  }

  private addType(type: TypeDeclaration): void {
    if (type.form === "class" || type.form === "interface" || type.form === "structure") {
      this.types.push({
        name: type.name.text.toLowerCase(),
        isInterface: type.form === "interface",
        base: simpleName(type.baseType),
        interfaces: type.interfaces.flatMap((implemented) => simpleName(implemented) ?? []),
      });
    }
    const parameters = type.form === "delegate" ? type.signature?.parameters : undefined;
    this.hasArrayDelegate ||=
      parameters?.every((parameter) => !parameter.type || parameter.passing === "params") ?? false;
    this.addAll(type.members, type);
  }

  private addRoutine(routine: RoutineDeclaration, type: TypeDeclaration | undefined): void {
    const owner = (type?.name ?? routine.ownerClass)?.text.toLowerCase() ?? "";
    const form = formOf(routine, this.options, type?.form === "interface");
    const isConstructor = form === "constructor" && !routine.modifiers.includes("static");
    const name = isConstructor ? ".ctor" : routine.name.text.toLowerCase();
    const { readsArguments, hasParametersStatement } = this.scan(routine.body, owner);
    this.hasFunctions ||= owner === "";
    if (form === "access" || form === "assign") {
      this.accessors.push({ owner, name, spelling: routine.name.text, half: form === "access" ? "get" : "set" });
      return;
    }
    const isClipper = hasParametersStatement || hasClipperSignature(routine, form, this.unit, this.options);
    if (!isClipper && !isConstructor) return;
    const chain = findConstructorCalls(isConstructor ? routine.body : undefined, this.options.switches.vo1);
    const isLate = chain.isLate || passesOwnMember(chain, routine, type);
    this.routines.push({
      owner,
      name,
      start: routine.start,
      isClipper,
      parameterCount: routine.signature.parameters.length,
      readsArguments,
      lateCalls: isLate ? chain.calls.map(({ target }) => target) : [],
      passesArgumentsToBase: chain.calls.some(({ target, call }) => target === "super" && call.arguments.length > 0),
    });
  }

  private scan(
    root: BodyNode | undefined,
    owner: string,
  ): { readsArguments: boolean; hasParametersStatement: boolean } {
    const found = { readsArguments: false, hasParametersStatement: false };
    if (!root) return found;
    forEachNode(root, (node) => {
      if (node.kind === "assignment") this.addValue(node.value);
      else if (node.kind === "return") this.addValue(node.value);
      else if (node.kind === "local") for (const { initializer } of node.variables) this.addValue(initializer);
      else if (node.kind === "call") {
        const key = this.keyOfCall(node, owner);
        if (key === undefined) return;
        found.readsArguments ||= argumentFunctions.has(key);
        this.addCall(key, node.arguments);
        this.addSentMessage(key, node.arguments);
      } else if (node.kind === "new") this.addCall(`{${simpleName(node.type)}`, node.arguments);
      else if (node.kind === "do") {
        // DO ... WITH passes variables by reference.
        this.calls.set(node.name.text.toLowerCase(), Infinity);
      } else if (node.kind === "memvars" && node.form === "parameters") {
        found.readsArguments = found.hasParametersStatement = true;
      }
    });
    return found;
  }

  private keyOfCall(call: Expression & { kind: "call" }, owner: string): string | undefined {
    const chained = asConstructorCall(call, this.options.switches.vo1);
    if (chained) return (chained.target === "super" ? "^" : "{") + owner;
    const { callee } = call;
    if (callee.kind === "name") return callee.name.text.toLowerCase();
    return callee.kind === "member" ? `:${callee.name.text.toLowerCase()}` : undefined;
  }

  /** `Send(o, #Name, @x)` and `CreateInstance(#Name, @x)` pass references as a direct call does. */
  private addSentMessage(key: string, args: readonly Argument[]): void {
    if ((key !== "send" && key !== "createinstance") || !args.some(sharesArguments)) return;
    const name = args[key === "send" ? 1 : 0]?.value;
    if (name?.kind !== "literal" || (name.literal.type !== "symbol" && name.literal.type !== "string")) return;
    this.calls.set((key === "send" ? ":" : "{") + name.literal.value.toLowerCase(), Infinity);
  }

  private addValue(value: Expression | undefined): void {
    const isAddress = value?.kind === "prefix" && value.operator === "@";
    const named = !isAddress ? value : value.operand.kind === "call" ? value.operand.callee : value.operand;
    if (named?.kind === "name" || named?.kind === "member") this.calls.set(`&${named.name.text.toLowerCase()}`, 1);
  }

  private addCall(key: string, args: readonly Argument[]): void {
    for (const { value } of args) this.addValue(value);
    const count = args.some(sharesArguments) ? Infinity : args.length;
    if (count > (this.calls.get(key) ?? 0)) this.calls.set(key, count);
  }
}
