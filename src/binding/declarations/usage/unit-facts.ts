import type { CompilerOptions } from "../../../options/compiler-options.js";
import { dialectOf } from "../../../options/dialects.js";
import type {
  Declaration,
  EventDeclaration,
  PropertyDeclaration,
  RoutineDeclaration,
  SourceUnit,
  TypeDeclaration,
} from "../../../syntax/tree/index.js";
import { namesChangedIn } from "../routines/changed-names.js";
import { findConstructorCalls, namesIn, type ConstructorCalls } from "../routines/constructor-calls.js";
import { formOf, hasClipperSignature } from "../routines/routine-forms.js";
import { spellingsOf } from "./spelled-words.js";
import { staticLocalsOf } from "./static-locals.js";
import { CallScanner, simpleName } from "./call-scanner.js";
import { isReference } from "./indirect-references.js";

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
  /** The positions of the parameters that it assigns, or passes on by reference. */
  readonly assignedParameters: readonly number[];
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
  /** Each spelling of a symbol. */
  readonly symbols: readonly string[];
  /** For each STATIC LOCAL, its class and the name that its field would like, in lower case. */
  readonly staticLocals: readonly string[];
  /**
   * The most arguments that any call passes, or Infinity when one passes a reference. Keys: `name` for a bare call,
   * `:name` for a member's, `{name` for a constructor's, and `^name` for SUPER() in that class. `&name` tells
   * that the name is assigned or passed, as a routine is to a delegate.
   */
  readonly calls: ReadonlyMap<string, number>;
  /** See indirect-references.ts. */
  readonly indirectReferences: ReadonlySet<string>;
  /** What it may read the text of, should that be a codeblock: a variable by its name, a parameter as `key@position`. */
  readonly shown: ReadonlySet<string>;
  /** Pairs of keys: what a call of the first passes by reference may reach the second. */
  readonly relays: readonly (readonly [string, string])[];
}

export function summarizeUnit(unit: SourceUnit, options: CompilerOptions): UnitFacts {
  const summary = new Summary(unit, options);
  summary.addAll(unit.declarations, undefined);
  const { words, symbols } = spellingsOf(unit);
  const { types, routines, accessors, hasFunctions, hasArrayDelegate } = summary;
  const { calls, indirectReferences, shown, relays } = summary.scanner;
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
    symbols,
    staticLocals: summary.scanner.hasStaticLocals ? staticLocalsOf(unit.declarations) : [],
    calls,
    indirectReferences,
    shown,
    relays,
  };
}

/** Whether the arguments of SUPER() or SELF() need statements around the call, or assign to a parameter. */
function changesArguments({ calls }: ConstructorCalls, isClipper: boolean): boolean {
  const values = calls.flatMap(({ call }) => call.arguments);
  return (
    values.some(isReference) || (isClipper && values.some(({ value }) => value && namesChangedIn(value).length > 0))
  );
}

/** Whether they read an untyped parameter that has a default, which the body assigns. */
function passesDefault({ calls }: ConstructorCalls, { signature }: RoutineDeclaration): boolean {
  const defaulted = signature.parameters.filter(({ defaultValue }) => defaultValue);
  const used = namesIn(
    defaulted.length > 0 ? calls.flatMap(({ call }) => call.arguments.map(({ value }) => value)) : [],
  );
  return defaulted.some(({ name }) => used.has(name.text.toLowerCase()));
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
  readonly scanner: CallScanner;
  hasFunctions = false;
  hasArrayDelegate = false;

  constructor(
    private readonly unit: SourceUnit,
    private readonly options: CompilerOptions,
  ) {
    this.scanner = new CallScanner(options);
  }

  addAll(declarations: readonly Declaration[], type: TypeDeclaration | undefined): void {
    const owner = type?.name.text.toLowerCase() ?? "";
    for (const declaration of declarations) {
      if (declaration.kind === "namespace") this.addAll(declaration.members, undefined);
      else if (declaration.kind === "type") this.addType(declaration);
      else if (declaration.kind === "using" && declaration.alias)
        this.scanner.relays.push([`{${declaration.alias.text.toLowerCase()}`, `{${simpleName(declaration.target)}`]);
      else if (declaration.kind === "routine") this.addRoutine(declaration, type);
      else if (declaration.kind === "variables" || declaration.kind === "memvars") {
        this.hasFunctions ||= !type;
        for (const { initializer } of declaration.variables) this.scanner.scan(initializer, owner);
      } else if (declaration.kind === "property" || declaration.kind === "event") this.addAccessors(declaration, owner);
    }
  }

  private addAccessors(declaration: PropertyDeclaration | EventDeclaration, owner: string): void {
    const spelling = declaration.name.text;
    const name = spelling.toLowerCase();
    for (const { form, body } of declaration.accessors) {
      if (form === "get" || form === "set") this.accessors.push({ owner, name, spelling, half: form });
      for (const node of body && "kind" in body ? [body] : (body ?? [])) this.scanner.scan(node, owner);
    }
    if (declaration.kind !== "property") return;
    if (declaration.accessors.length === 0) this.accessors.push({ owner, name, spelling, half: "get" });
    this.scanner.scan(declaration.initializer, owner);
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

  private callsLate(
    chain: ConstructorCalls,
    routine: RoutineDeclaration,
    type: TypeDeclaration | undefined,
    isClipper: boolean,
  ): boolean {
    if (chain.isLate || passesOwnMember(chain, routine, type)) return true;
    if (isClipper && passesDefault(chain, routine)) return true;
    return dialectOf(this.options).hasRuntimeTypes && changesArguments(chain, isClipper);
  }

  private addRoutine(routine: RoutineDeclaration, type: TypeDeclaration | undefined): void {
    const owner = (type?.name ?? routine.ownerClass)?.text.toLowerCase() ?? "";
    const form = formOf(routine, this.options, type?.form === "interface");
    const isConstructor = form === "constructor" && !routine.modifiers.includes("static");
    const name = isConstructor ? ".ctor" : routine.name.text.toLowerCase();
    const { parameters } = routine.signature;
    const key = isConstructor ? `{${owner}` : owner === "" ? name : `:${name}`;
    const { readsArguments, hasParametersStatement, changedNames } = this.scanner.scan(routine.body, owner, {
      key,
      parameters,
    });
    this.hasFunctions ||= owner === "";
    if (form === "access" || form === "assign") {
      this.accessors.push({ owner, name, spelling: routine.name.text, half: form === "access" ? "get" : "set" });
      return;
    }
    const isClipper = hasParametersStatement || hasClipperSignature(routine, form, this.unit, this.options);
    if (!isClipper && !isConstructor) return;
    const chain = findConstructorCalls(isConstructor ? routine.body : undefined, this.options.switches.vo1);
    const isLate = this.callsLate(chain, routine, type, isClipper);
    this.routines.push({
      owner,
      name,
      start: routine.start,
      isClipper,
      parameterCount: parameters.length,
      readsArguments,
      assignedParameters: parameters.flatMap(({ name }, i) => (changedNames.has(name.text.toLowerCase()) ? i : [])),
      lateCalls: isLate ? chain.calls.map(({ target }) => target) : [],
      passesArgumentsToBase: chain.calls.some(({ target, call }) => target === "super" && call.arguments.length > 0),
    });
  }
}
