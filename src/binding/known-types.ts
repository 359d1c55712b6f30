import type { RuntimeChoice } from "../options/runtimes.js";
import { construct, dynamicType, pointerTo, type NamedType, type Type, type TypeDefinition } from "../symbols/index.js";
import type { TypeKeyword } from "../syntax/tree/index.js";
import {
  primitiveNames,
  runtimeNames,
  type Category,
  type PrimitiveCategory,
  type RuntimeCategory,
} from "./type-categories.js";

// prettier-ignore
const keywordCategories: Readonly<Record<Exclude<TypeKeyword, "ptr" | "dynamic">, Category>> = {
  byte: "byte", char: "char", datetime: "dateTime", decimal: "decimal", dword: "uint", int: "int", int64: "long",
  logic: "bool", object: "object", nint: "nint", nuint: "nuint", real4: "float", real8: "double", short: "short",
  string: "string", uint64: "ulong", void: "void", word: "ushort", array: "array", binary: "binary",
  codeblock: "codeblock", currency: "currency", date: "date", float: "voFloat", psz: "psz", symbol: "symbol",
  usual: "usual",
};

/** Thrown when the references lack a type that the language needs. */
export class MissingTypeError extends Error {
  constructor(readonly fullName: string) {
    super(`The type ${fullName} is not among the references`);
  }
}

/** The types that the language itself refers to, found on first use. */
export class KnownTypes {
  private readonly found = new Map<string, NamedType>();

  constructor(
    readonly findType: (fullName: string) => TypeDefinition | undefined,
    readonly runtime: RuntimeChoice,
  ) {}

  of(category: Category): NamedType {
    let type = this.found.get(category);
    if (!type) {
      const isRuntime = category in runtimeNames;
      type = this.named(
        isRuntime
          ? runtimeNames[category as RuntimeCategory][this.runtime]
          : primitiveNames[category as PrimitiveCategory],
      );
      this.found.set(category, type);
    }
    return type;
  }

  /** By metadata name, such as ``System.Func`2``. */
  named(fullName: string, typeArguments: readonly Type[] = []): NamedType {
    let type = this.found.get(fullName);
    if (!type) {
      type = this.findType(fullName)?.type;
      if (!type) throw new MissingTypeError(fullName);
      this.found.set(fullName, type);
    }
    return construct(type.definition, typeArguments);
  }

  ofKeyword(keyword: TypeKeyword): Type {
    if (keyword === "ptr") return pointerTo(this.of("void"));
    return keyword === "dynamic" ? dynamicType : this.of(keywordCategories[keyword]);
  }

  nullable(element: Type): NamedType {
    return this.named("System.Nullable`1", [element]);
  }

  arrayOf(element: Type): NamedType {
    return construct(this.of("arrayOf").definition, [element]);
  }

  tuple(elements: readonly Type[], names?: readonly (string | undefined)[]): NamedType {
    const typeArguments = elements.length > 7 ? [...elements.slice(0, 7), this.tuple(elements.slice(7))] : elements;
    const type = this.named(`System.ValueTuple\`${typeArguments.length}`, typeArguments);
    return names?.some((name) => name !== undefined) ? { ...type, tupleNames: names } : type;
  }
}

/** The element types of a ValueTuple, with a long one's nesting undone. */
export function tupleElements(type: Type): readonly Type[] | undefined {
  if (type.kind !== "named" || !type.definition.fullName.startsWith("System.ValueTuple`")) return undefined;
  const rest = type.typeArguments[7];
  return rest ? [...type.typeArguments.slice(0, 7), ...(tupleElements(rest) ?? [])] : type.typeArguments;
}
