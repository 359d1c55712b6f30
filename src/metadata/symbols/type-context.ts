import { arrayOf, construct, dynamicType, pointerTo } from "../../symbols/index.js";
import type { Type, TypeDefinition, TypeParameter } from "../../symbols/index.js";
import type { Signature, TypeParameterRecord, TypeReference } from "../records.js";
import { splitReference } from "../type-names.js";
import { none } from "./values.js";

/** Turns the signatures of one type, or of one generic method, into types. */
export class TypeContext {
  constructor(
    private readonly resolve: (reference: TypeReference) => TypeDefinition | undefined,
    readonly typeParameters: readonly TypeParameter[] = none,
    readonly methodParameters: readonly TypeParameter[] = none,
  ) {}

  /** A nested type repeats the type parameters of its enclosing types. Here they are the same objects. */
  forType(records: readonly TypeParameterRecord[] = none, enclosing: readonly TypeParameter[] = none): TypeContext {
    const parameters: TypeParameter[] = [];
    const context = new TypeContext(this.resolve, parameters);
    parameters.push(...records.map((_, i) => enclosing[i] ?? context.declare(records, i, (n) => n)));
    return context;
  }

  forMethod(records: readonly TypeParameterRecord[] | undefined): TypeContext {
    if (!records) return this;
    const parameters: TypeParameter[] = [];
    const context = new TypeContext(this.resolve, this.typeParameters, parameters);
    parameters.push(...records.map((_, i) => context.declare(records, i, (n) => -1 - n)));
    return context;
  }

  typeOf(signature: Signature): Type {
    if (typeof signature === "number") {
      const parameter = signature < 0 ? this.methodParameters[-1 - signature] : this.typeParameters[signature];
      return parameter ?? { kind: "unknown", name: "type parameter" };
    }
    if (typeof signature === "string") return this.resolve(signature)?.type ?? unknown(signature);
    if ("array" in signature) return arrayOf(this.typeOf(signature.array), signature.rank);
    if ("pointer" in signature) return pointerTo(this.typeOf(signature.pointer));
    if ("special" in signature) return signature.special === "dynamic" ? dynamicType : unknown(signature.special);

    const definition = this.resolve(signature.generic);
    if (definition?.typeParameters.length !== signature.arguments.length) return unknown(signature.generic);
    const typeArguments = signature.arguments.map((argument) => this.typeOf(argument));
    const tupleNames = signature.tupleNames?.map((name) => name ?? undefined);
    return tupleNames ? { kind: "named", definition, typeArguments, tupleNames } : construct(definition, typeArguments);
  }

  /** `positionOf` gives the place in `records` of a type parameter's signature. */
  private declare(
    records: readonly TypeParameterRecord[],
    position: number,
    positionOf: (signature: number) => number,
  ): TypeParameter {
    const record = records[position] as TypeParameterRecord;
    // Only a damaged file has `T : U` and `U : T`, which would send whoever follows constraints in circles.
    const leadsBack = (signature: Signature, seen: Set<number>): boolean => {
      if (typeof signature !== "number" || seen.has(signature)) return false;
      if (positionOf(signature) === position) return true;
      seen.add(signature);
      return records[positionOf(signature)]?.constraints?.some((next) => leadsBack(next, seen)) ?? false;
    };
    const readConstraints = (): readonly Type[] =>
      record.constraints?.filter((c) => !leadsBack(c, new Set())).map((c) => this.typeOf(c)) ?? none;
    let constraints: readonly Type[] | undefined;
    return {
      kind: "parameter",
      name: record.name,
      variance: record.variance,
      isReference: record.isReference ?? false,
      isValue: record.isValue ?? false,
      hasConstructor: record.hasConstructor ?? false,
      get constraints() {
        // `struct` is stored with a constraint to the class ValueType, which would make it look like a reference.
        return (constraints ??= readConstraints().filter(
          (type) => !(record.isValue && type.kind === "named" && type.definition.fullName === "System.ValueType"),
        ));
      },
    };
  }
}

function unknown(reference: TypeReference): Type {
  return { kind: "unknown", name: splitReference(reference)[1] };
}
