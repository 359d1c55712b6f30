import type {
  AttributeSyntax,
  ConstraintClause,
  Identifier,
  Modifier,
  NamedTypeSyntax,
  ParameterSyntax,
  Signature,
  Span,
  TypeParameterSyntax,
  TypeSyntax,
  VariableSyntax,
} from "./common.js";
import type { Expression } from "./expressions.js";
import type { Block, StatementOf, Unparsed } from "./statements.js";

/** A declaration starts at its first attribute, and ends at its last end-of-statement token. */
export interface Decorated extends Span {
  readonly attributes: readonly AttributeSyntax[];
  readonly modifiers: readonly Modifier[];
  /** The end-of-statement token of its first line. */
  readonly headerEnd: number;
}

export interface RoutineDeclaration extends Decorated {
  readonly kind: "routine";
  readonly form: "function" | "procedure" | "method" | "access" | "assign" | "constructor" | "destructor" | "operator";
  /** The keyword for a constructor or destructor. For an operator its symbol in X# spelling (`+`, `==`, `!=`, `!`, `true`), `implicit` or `explicit`. */
  readonly name: Identifier;
  readonly explicitInterface?: NamedTypeSyntax;
  readonly signature: Signature;
  /** `METHOD M() CLASS Owner`. */
  readonly ownerClass?: Identifier;
  /** Below an Xbase++ class: the `start` of that class. */
  readonly ownerAt?: number;
  /** An ACCESS or ASSIGN method of an Xbase++ class: the name of the property that calls it. */
  readonly servesProperty?: string;
  readonly runsAt?: "init1" | "init2" | "init3" | "exit";
  /** An expression for `=>`. A constructor's `SUPER(...)` is an ordinary statement of its block. Absent for `_DLL`. */
  readonly body?: Block | Expression;
  readonly dllImport?: {
    readonly library: string;
    readonly entryPoint?: string;
    readonly charSet?: string;
    /** The DLL may have the routine with `A` after its name. */
    readonly triesSuffix?: boolean;
  };
  /** A method of DEFINE CLASS or of an Xbase++ class, to which /vo1 does not apply. */
  readonly isOfDefinedClass?: true;
}

export interface AccessorDeclaration extends Decorated {
  readonly form: "get" | "set" | "init" | "add" | "remove";
  /** Expressions for the one-line and `=>` forms; absent for AUTO and bare accessors. */
  readonly body?: Block | readonly Expression[];
}

export interface PropertyDeclaration extends Decorated {
  readonly kind: "property";
  /** The keyword for `PROPERTY SELF[...]`. */
  readonly name: Identifier;
  readonly isSelf: boolean;
  readonly explicitInterface?: NamedTypeSyntax;
  readonly parameters: readonly ParameterSyntax[];
  readonly type?: TypeSyntax;
  readonly isAuto: boolean;
  readonly initializer?: Expression;
  readonly accessors: readonly AccessorDeclaration[];
}

export interface EventDeclaration extends Decorated {
  readonly kind: "event";
  readonly name: Identifier;
  readonly explicitInterface?: NamedTypeSyntax;
  readonly type?: TypeSyntax;
  readonly accessors: readonly AccessorDeclaration[];
}

/** Fields, GLOBALs, a DEFINE, or one MEMBER line of a VOSTRUCT, UNION or ENUM. */
export interface VariablesDeclaration extends Decorated {
  readonly kind: "variables";
  readonly form: "field" | "global" | "define" | "member";
  readonly variables: readonly VariableSyntax[];
}

export interface TypeDeclaration extends Decorated {
  readonly kind: "type";
  readonly form: "class" | "structure" | "interface" | "enum" | "delegate" | "vostruct" | "union";
  readonly isRecord: boolean;
  /** `CLASS A.B.Name` has the namespace `["A", "B"]`. */
  readonly namespace: readonly string[];
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameterSyntax[];
  readonly constraints: readonly ConstraintClause[];
  /** INHERIT of a class, or the underlying type of an enum. */
  readonly baseType?: TypeSyntax;
  /** IMPLEMENTS, or the parents of an interface. */
  readonly interfaces: readonly TypeSyntax[];
  /** A delegate's signature, or a primary constructor. */
  readonly signature?: Signature;
  readonly alignment?: number;
  /** Set for a class that ENDCLASS closes. `namesParent` is false if /xpp1 gave it its base type. */
  readonly xpp?: { readonly namesParent: boolean; readonly isFileOnly: boolean };
  readonly members: readonly Declaration[];
  /** The END token, or the token after the last member when there is none. */
  readonly bodyEnd: number;
}

export interface NamespaceDeclaration extends Span {
  readonly kind: "namespace";
  readonly name: readonly string[];
  readonly members: readonly Declaration[];
  readonly headerEnd: number;
  readonly bodyEnd: number;
}

/** USING and `#using`. */
export interface UsingDeclaration extends Span {
  readonly kind: "using";
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias?: Identifier;
  readonly target: NamedTypeSyntax;
}

export type Declaration =
  | RoutineDeclaration
  | PropertyDeclaration
  | EventDeclaration
  | VariablesDeclaration
  | TypeDeclaration
  | NamespaceDeclaration
  | UsingDeclaration
  | (Span & { readonly kind: "assemblyAttributes"; readonly attributes: readonly AttributeSyntax[] })
  /** `DECLARE METHOD` and `_DLL METHOD`, which X# ignores. */
  | (Span & { readonly kind: "ignored" })
  /** File-wide MEMVAR, PUBLIC and FIELD. */
  | StatementOf<"memvars">
  | StatementOf<"fields">
  | Unparsed;
