import type { Expression } from "./expressions.js";

/** Positions are indexes into the file's preprocessed tokens, both inclusive. `TokenTable` turns them into locations. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name as written, less `@@`. */
export interface Identifier extends Span {
  readonly text: string;
}

/** The type keywords, with synonyms (LONG, LONGINT, SHORTINT) folded. */
// prettier-ignore
export type TypeKeyword =
  | "byte" | "char" | "datetime" | "decimal" | "dword" | "dynamic" | "int" | "int64" | "logic" | "object" | "nint"
  | "nuint" | "ptr" | "real4" | "real8" | "short" | "string" | "uint64" | "void" | "word"
  | "array" | "binary" | "codeblock" | "currency" | "date" | "float" | "psz" | "symbol" | "usual";

export interface NamePart extends Identifier {
  readonly typeArguments?: readonly TypeSyntax[];
}

export interface NamedTypeSyntax extends Span {
  readonly kind: "namedType";
  /** `global::` or an extern alias. */
  readonly alias?: string;
  readonly parts: readonly NamePart[];
}

export type TypeSyntax =
  | NamedTypeSyntax
  | (Span &
      (
        | { readonly kind: "keywordType"; readonly keyword: TypeKeyword; readonly text: string }
        /** `ranks` as written: `INT[][,]` is `[1, 2]`. */
        | { readonly kind: "arrayType"; readonly element: TypeSyntax; readonly ranks: readonly number[] }
        | { readonly kind: "arrayOfType" | "pointerType" | "nullableType"; readonly element: TypeSyntax }
        | { readonly kind: "tupleType"; readonly elements: readonly TupleTypeElement[] }
        /** A type argument left out, as in `typeof(List<>)`. */
        | { readonly kind: "omittedType" }
      ));

export interface TupleTypeElement {
  readonly name?: Identifier;
  readonly type: TypeSyntax;
}

/** EXPORT is folded into `public` and HIDDEN into `private`. */
// prettier-ignore
export type Modifier =
  | "public" | "protected" | "internal" | "private" | "instance" | "static" | "const" | "initonly" | "volatile" | "new"
  | "abstract" | "sealed" | "virtual" | "override" | "partial" | "async" | "unsafe" | "extern" | "fixed" | "local";

export interface AttributeSyntax extends Span {
  /** Lower case: `assembly`, `return`, ... */
  readonly target?: string;
  readonly type: NamedTypeSyntax;
  readonly arguments: readonly { readonly name?: Identifier; readonly value: Expression }[];
}

export interface ParameterSyntax extends Span {
  readonly attributes: readonly AttributeSyntax[];
  readonly name: Identifier;
  /** `SELF x AS T`: the receiver of an extension method. */
  readonly isSelf: boolean;
  /** Absent, like `type`, on a parameter that has no clause of its own. */
  readonly passing?: "as" | "is" | "ref" | "out" | "in" | "params";
  readonly isConst: boolean;
  readonly type?: TypeSyntax;
  readonly defaultValue?: Expression;
  /** `LPARAMETERS x AS T`: the argument is a USUAL, and the body sees it as this type. */
  readonly localType?: TypeSyntax;
}

export interface TypeParameterSyntax {
  readonly attributes: readonly AttributeSyntax[];
  readonly name: Identifier;
  readonly variance?: "in" | "out";
}

export interface ConstraintClause {
  readonly name: Identifier;
  readonly constraints: readonly ("class" | "struct" | "new" | "unmanaged" | "notnull" | TypeSyntax)[];
}

export type CallingConvention =
  "clipper" | "strict" | "pascal" | "aspen" | "wincall" | "callback" | "fastcall" | "thiscall";

export interface Signature {
  readonly typeParameters: readonly TypeParameterSyntax[];
  readonly parameters: readonly ParameterSyntax[];
  /** The list ends in `...`. */
  readonly isVariadic: boolean;
  readonly returnType?: TypeSyntax;
  readonly constraints: readonly ConstraintClause[];
  readonly convention?: CallingConvention;
}

/** One variable of a LOCAL, GLOBAL, field, MEMBER or PRIVATE list, as written: types are not yet copied leftwards. */
export interface VariableSyntax extends Span {
  readonly name: Identifier;
  readonly isConst: boolean;
  readonly isDim: boolean;
  /** `a[2, 3]` or `a[2][3]`. */
  readonly dimensions?: readonly Expression[];
  readonly initializer?: Expression;
  readonly type?: TypeSyntax;
  /** `IS` in place of `AS`. */
  readonly isByValue: boolean;
}
