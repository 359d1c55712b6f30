import type { FormerFramework } from "../../metadata/former-framework.js";
import type { CompilerOptions } from "../../options/compiler-options.js";
import { dialectOf, type DialectFeatures } from "../../options/dialects.js";
import { runtimeOf, type RuntimeFeatures } from "../../options/runtimes.js";
import type { Assembly, Constant, Type, TypeDefinition } from "../../symbols/index.js";
import type { Expression, SourceUnit } from "../../syntax/tree/index.js";
import { KnownTypes } from "../known-types.js";
import type { FileNames, UsingSite } from "../names/file-names.js";
import { Libraries } from "../names/libraries.js";
import type { NameScope } from "../names/name-scope.js";
import { TypeIndex } from "../names/type-index.js";
import { Declarations } from "./collection/collector.js";
import { SourceAssembly } from "./source-assembly.js";
import type { SourceType } from "./types/source-type.js";
import type { SolutionUsage } from "./usage/solution-usage.js";

/** What binding needs to know about a project. */
export interface ProgramInput {
  readonly name: string;
  readonly options: CompilerOptions;
  readonly runtime: KnownTypes["runtime"];
  readonly sources: readonly { readonly outputPath: string }[];
}

/** The type and value of a DEFINE, a CONST or an enum member. Throws a BindError if the expression is wrong. */
export type ConstantEvaluator = (
  expression: Expression,
  scope: NameScope,
  declaredType?: Type,
) => { type: Type; constant: Constant | undefined };

export interface ProgramParts {
  readonly input: ProgramInput;
  /** In the order of the project's sources. */
  readonly units: readonly SourceUnit[];
  /** The framework, the runtime, DLLs, and the `assembly` of each referenced project. */
  readonly references: readonly Assembly[];
  /** For a project that moves from .NET Framework to .NET. */
  readonly formerFramework?: FormerFramework;
  readonly usage: SolutionUsage;
  /** Handed in, so that declarations need not know how expressions are bound. */
  readonly evaluateConstant: ConstantEvaluator;
}

/** One project: its declarations and everything that it references. Signatures resolve when first asked for. */
export class Program {
  readonly input: ProgramInput;
  readonly options: CompilerOptions;
  readonly dialect: DialectFeatures;
  readonly runtime: RuntimeFeatures;
  /** Whether it, or a project that it references, can declare Xbase++ classes. */
  readonly seesXppClasses: boolean;
  readonly units: readonly SourceUnit[];
  readonly references: readonly Assembly[];
  readonly formerFramework: FormerFramework | undefined;
  readonly usage: SolutionUsage;
  readonly evaluateConstant: ConstantEvaluator;
  readonly assembly: SourceAssembly;
  readonly types: KnownTypes;
  readonly globalUsings: UsingSite[] = [];
  readonly declarations: Declarations;
  readonly index: TypeIndex;
  readonly libraries: Libraries;
  private readonly friends = new Map<Assembly, boolean>();

  constructor({ input, units, references, formerFramework, usage, evaluateConstant }: ProgramParts) {
    this.input = input;
    this.options = input.options;
    this.dialect = dialectOf(input.options);
    this.runtime = runtimeOf(input);
    this.seesXppClasses =
      this.dialect.hasXppSyntax ||
      references.some((assembly) => assembly instanceof SourceAssembly && assembly.program.seesXppClasses);
    this.units = units;
    this.references = references;
    this.formerFramework = formerFramework;
    this.usage = usage;
    this.evaluateConstant = evaluateConstant;
    this.assembly = new SourceAssembly(this);
    this.types = new KnownTypes((fullName) => this.findType(fullName), input.runtime);
    this.declarations = new Declarations(this);
    this.index = new TypeIndex(this);
    this.libraries = new Libraries(this);
  }

  /** The class that holds the project's functions, globals and defines. */
  get functions(): SourceType {
    return this.declarations.functions;
  }

  namesOf(unit: SourceUnit): FileNames {
    const names = this.declarations.files.get(unit);
    if (!names) throw new Error(`${unit.path} is not a file of ${this.input.name}`);
    return names;
  }

  /** By metadata name, such as ``System.Collections.Generic.List`1+Enumerator``. */
  findType(fullName: string): TypeDefinition | undefined {
    const [outermost = "", ...nested] = fullName.split("+");
    const keyOf = (name: string): string => name.replace(/`\d+$/, "").toLowerCase();
    const dot = outermost.lastIndexOf(".");
    const candidates = this.index.findTypes(
      keyOf(outermost.slice(0, Math.max(dot, 0))),
      keyOf(outermost.slice(dot + 1)),
    );
    return nested
      .reduce((owners, name) => owners.flatMap((owner) => owner.findNestedTypes(keyOf(name))), candidates)
      .find((type) => type.fullName === fullName);
  }

  /** What two names have in common when they are the same name. */
  keyOf(name: string): string {
    return this.options.switches.cs ? name : name.toLowerCase();
  }

  sameName(a: string, b: string): boolean {
    return a === b || this.keyOf(a) === this.keyOf(b);
  }

  seesInternals(assembly: Assembly): boolean {
    if (assembly === this.assembly) return true;
    let sees = this.friends.get(assembly);
    if (sees === undefined) {
      sees = assembly.attributes.some(
        ({ fullName, arguments: [friend] }) =>
          fullName.endsWith(".InternalsVisibleToAttribute") &&
          typeof friend === "string" &&
          friend.split(",")[0]?.trim().toLowerCase() === this.assembly.name.toLowerCase(),
      );
      this.friends.set(assembly, sees);
    }
    return sees;
  }
}
