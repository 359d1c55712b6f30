import type { Argument, Expression, TypeName } from "./expressions.js";
import type {
  Attribute,
  Block,
  Braced,
  Comment,
  Commented,
  Parameter,
  TypeParameter,
  Variables,
} from "./statements.js";

/** The printer puts `modifiers` in the conventional order. */
export interface Decorated extends Commented {
  attributes?: readonly Attribute[];
  modifiers: readonly string[];
}

/** An expression body prints as `=> x;`, and no body as `;`. */
export interface Accessor extends Decorated {
  keyword: "get" | "set" | "init" | "add" | "remove";
  body?: Block | Expression;
}

export interface MethodDeclaration extends Decorated {
  kind: "method";
  /** For an `operator`, `name` is its symbol. For `implicit` and `explicit`, `returnType` is the target. */
  form: "method" | "constructor" | "destructor" | "operator" | "implicit" | "explicit" | "delegate";
  returnType?: TypeName;
  explicitInterface?: TypeName;
  name: string;
  typeParameters?: readonly TypeParameter[];
  parameters: readonly Parameter[];
  isVariadic?: boolean;
  chain?: Commented & { keyword: "base" | "this"; arguments: readonly Argument[] };
  body?: Block | Expression;
}

/** With `parameters` it is an indexer. A lone getter with an expression body prints as `T Name => x;`. */
export interface PropertyDeclaration extends Decorated, Braced {
  kind: "property";
  isEvent?: boolean;
  type: TypeName;
  explicitInterface?: TypeName;
  name: string;
  parameters?: readonly Parameter[];
  accessors: readonly Accessor[];
  initializer?: Expression;
}

export interface TypeDeclaration extends Decorated, Braced {
  kind: "type";
  keyword: "class" | "struct" | "interface" | "enum" | "record" | "record struct";
  name: string;
  typeParameters?: readonly TypeParameter[];
  parameters?: readonly Parameter[];
  baseTypes: readonly TypeName[];
  members: readonly Declaration[];
}

export type Declaration =
  | MethodDeclaration
  | PropertyDeclaration
  | TypeDeclaration
  /** An event without accessors is a field with the modifier `event`. */
  | (Decorated & Variables & { kind: "field" })
  | (Decorated & { kind: "enumMember"; name: string; value?: Expression })
  | (Commented &
      Braced & { kind: "namespace"; name: readonly string[]; isFileScoped: boolean; members: readonly Declaration[] })
  | (Commented & { kind: "using"; isGlobal?: boolean; isStatic?: boolean; alias?: string; target: TypeName })
  | (Commented & { kind: "attributes"; attributes: readonly Attribute[] })
  /** Prints only its comments. */
  | (Commented & { kind: "nothing" });

export interface CompilationUnit {
  members: readonly Declaration[];
  closing?: readonly Comment[];
}
