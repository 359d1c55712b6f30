import { unlessEmpty, type AttributeRecord, type ConstantRecord, type Signature } from "../records.js";
import { splitReference } from "../type-names.js";

const compilerServices = "System.Runtime.CompilerServices.";
const runtimeNamespaces = /^(XSharp|Vulcan|VoRuntime)\./;

/** The attributes of .NET that bear on how a call binds or behaves. */
const keptAttributes = new Set([
  "System.FlagsAttribute",
  "System.ObsoleteAttribute",
  "System.Diagnostics.ConditionalAttribute",
  "System.Runtime.InteropServices.CoClassAttribute",
  "System.Runtime.Versioning.SupportedOSPlatformAttribute",
  ...[
    "CallerArgumentExpression",
    "CallerFilePath",
    "CallerLineNumber",
    "CallerMemberName",
    "CollectionBuilder",
    "InternalsVisibleTo",
    "InterpolatedStringHandler",
    "IsByRefLike",
    "OverloadResolutionPriority",
  ].map((name) => `${compilerServices}${name}Attribute`),
]);

interface LazyAttribute {
  readonly fullName: string;
  readArguments(): AttributeRecord["arguments"];
}

/** The custom attributes of one row, and what compilers encode in them. */
export class AttributeList {
  static readonly empty = new AttributeList([]);

  constructor(private readonly attributes: readonly LazyAttribute[]) {}

  find(fullName: string): LazyAttribute | undefined {
    return this.attributes.find((attribute) => attribute.fullName === fullName);
  }

  /** `name` is that of an attribute in `System.Runtime.CompilerServices`, without its suffix. */
  marker(name: string): LazyAttribute | undefined {
    return this.attributes.length > 0 ? this.find(`${compilerServices}${name}Attribute`) : undefined;
  }

  kept(): readonly AttributeRecord[] | undefined {
    return unlessEmpty(
      this.attributes
        .filter(({ fullName }) => keptAttributes.has(fullName) || runtimeNamespaces.test(fullName))
        .map((attribute) => ({ fullName: attribute.fullName, arguments: attribute.readArguments() })),
    );
  }

  decimalConstant(): ConstantRecord | undefined {
    const parts = this.marker("DecimalConstant")?.readArguments();
    if (!parts) return undefined;
    const [scale = 0n, sign, high = 0n, middle = 0n, low = 0n] = parts.map((part) =>
      typeof part === "object" && part && "integer" in part ? BigInt.asUintN(32, BigInt(part.integer)) : 0n,
    );
    return { real: `${sign ? "-" : ""}${(high << 64n) | (middle << 32n) | low}e-${scale}` };
  }

  /** `type` with the `dynamic` marks and the tuple element names that a signature cannot hold. */
  annotate(type: Signature, prefixLength = 0): Signature {
    const dynamic = this.marker("Dynamic")?.readArguments();
    const names = this.marker("TupleElementNames")?.readArguments();
    if (!dynamic && !names) return type;
    const dynamicFlags = dynamic?.length === 0 ? [true] : itemsOf(dynamic).slice(prefixLength);
    return annotate(type, dynamicFlags, itemsOf(names));
  }
}

function itemsOf([first]: AttributeRecord["arguments"] = []): ConstantRecord[] {
  return typeof first === "object" && first && "items" in first ? [...first.items] : [];
}

/** Both lists are in the order of a walk from the outside in, and are used up by it. */
function annotate(type: Signature, dynamicFlags: ConstantRecord[], names: ConstantRecord[]): Signature {
  if (dynamicFlags.shift() === true && type === "System.Object") return { special: "dynamic" };
  if (typeof type !== "object" || "special" in type) return type;
  if ("array" in type) return { ...type, array: annotate(type.array, dynamicFlags, names) };
  if ("pointer" in type) return { pointer: annotate(type.pointer, dynamicFlags, names) };
  const tupleNames = names.splice(0, tupleLength(type)).map((name) => (typeof name === "string" ? name : null));
  return {
    generic: type.generic,
    arguments: type.arguments.map((argument) => annotate(argument, dynamicFlags, names)),
    tupleNames: tupleNames.some(Boolean) ? tupleNames : undefined,
  };
}

function tupleLength(type: Signature): number {
  if (typeof type !== "object" || !("generic" in type)) return 0;
  if (!splitReference(type.generic)[1].startsWith("System.ValueTuple`")) return 0;
  const rest = type.arguments[7];
  return rest === undefined ? type.arguments.length : 7 + tupleLength(rest);
}
