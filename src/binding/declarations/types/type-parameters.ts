import type { Type, TypeParameter } from "../../../symbols/index.js";
import type { ConstraintClause, TypeParameterSyntax } from "../../../syntax/tree/index.js";
import type { NameScope } from "../../names/name-scope.js";
import { declaredType } from "./declared-types.js";

export class SourceTypeParameter implements TypeParameter {
  readonly kind = "parameter";
  readonly name: string;
  readonly variance: "in" | "out" | undefined;
  private resolved: readonly Type[] | undefined;

  /** `clauses` and `scope` are asked for late: another part of the type may hold the constraints. */
  constructor(
    readonly syntax: TypeParameterSyntax,
    private readonly findClauses: () => { clauses: readonly ConstraintClause[]; scope: NameScope },
  ) {
    this.name = syntax.name.text;
    this.variance = syntax.variance;
  }

  get isReference(): boolean {
    return this.written.includes("class");
  }

  get isValue(): boolean {
    return this.written.includes("struct") || this.written.includes("unmanaged");
  }

  /** The constraints that are a word, not a type, but for `new()`. */
  get kinds(): readonly string[] {
    return this.written.filter((constraint) => typeof constraint === "string").filter((word) => word !== "new");
  }

  get hasConstructor(): boolean {
    return this.written.includes("new");
  }

  get constraints(): readonly Type[] {
    return (this.resolved ??= this.written.flatMap((constraint) =>
      typeof constraint === "string" ? [] : declaredType(this.findClauses().scope, constraint, this.syntax.name, true),
    ));
  }

  private get written(): ConstraintClause["constraints"] {
    const { clauses, scope } = this.findClauses();
    return clauses.find(({ name }) => scope.program.sameName(name.text, this.name))?.constraints ?? [];
  }
}
