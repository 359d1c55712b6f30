import { circularDeclaration } from "../../../diagnostics/catalogue/declarations.js";
import { arrayOf, pointerTo, type Constant, type Field, type Type } from "../../../symbols/index.js";
import type { Expression, VariablesDeclaration, VariableSyntax } from "../../../syntax/tree/index.js";
import { BindError } from "../../bind-error.js";
import type { NameScope } from "../../names/name-scope.js";
import { underlying } from "../../type-categories.js";
import { canBeConstant, tryConstant } from "../constants/constant-values.js";
import { evaluateInTurn, type Evaluated } from "../constants/evaluation-stack.js";
import { declaredType, failedType, orFailedType } from "../types/declared-types.js";
import type { SourceType } from "../types/source-type.js";
import { SourceMemberBase } from "./source-member.js";

/** A field, global, define, or member of an enum or VOSTRUCT. */
export class SourceField extends SourceMemberBase implements Field, Evaluated {
  readonly kind = "field";
  readonly inheritedName = undefined;
  isCircular = false;
  private typeCache: Type | undefined;
  private valueCache: { constant: Constant | undefined } | undefined;

  /** `variable` has its type copied from the right. `previous` is the enum member before it. */
  constructor(
    owner: SourceType,
    readonly syntax: VariablesDeclaration,
    readonly variable: VariableSyntax,
    scope: NameScope,
    private readonly previous?: SourceField,
  ) {
    super(owner, { name: variable.name, modifiers: syntax.modifiers, attributes: syntax.attributes }, scope);
  }

  override get isStatic(): boolean {
    return super.isStatic || this.wantsConstant;
  }

  get isReadOnly(): boolean {
    return this.has("initonly") || this.wantsConstant;
  }

  get isInstanceVariable(): boolean {
    return this.has("instance");
  }

  get isFixedBuffer(): boolean {
    return this.variable.isDim && (this.owner.isVoStruct || this.has("fixed"));
  }

  get type(): Type {
    if (this.typeCache) return this.inferredType ?? this.typeCache;
    const isInferred = this.syntax.form === "define" && !this.variable.type;
    if (!isInferred) return (this.typeCache = this.resolveType());
    this.evaluate();
    const { name } = this.variable;
    return this.typeCache ?? failedType(name.text, new BindError(name.start, circularDeclaration(name.text)));
  }

  get constant(): Constant | undefined {
    if (this.wantsConstant && !this.valueCache) this.evaluate();
    return this.valueCache?.constant;
  }

  private get wantsConstant(): boolean {
    return this.syntax.form === "define" || this.owner.form === "enum" || this.has("const") || this.variable.isConst;
  }

  private resolveType(): Type {
    const { owner, outerScope: scope } = this;
    const { name, type: written, isByValue, isDim, dimensions } = this.variable;
    if (owner.form === "enum") return owner.type;
    const keyword = owner.isVoStruct && written?.kind === "keywordType" ? written.keyword : undefined;
    const element =
      keyword === "logic" || keyword === "date"
        ? orFailedType(keyword, () => scope.program.types.of(keyword === "logic" ? "winBool" : "winDate"))
        : declaredType(scope, written, name, isByValue);
    if (this.isFixedBuffer) return pointerTo(element);
    return isDim ? arrayOf(element, dimensions?.length ?? 1) : element;
  }

  private evaluate(): void {
    evaluateInTurn(this, () => {
      const { initializer, type } = this.variable;
      if (this.owner.form === "enum") this.valueCache = { constant: this.enumValue() };
      else if (initializer && !type && this.syntax.form === "define") this.infer(initializer);
      else {
        const isCandidate = initializer && canBeConstant(this.type);
        this.valueCache = { constant: isCandidate ? tryConstant(initializer, this.outerScope, this.type) : undefined };
      }
    });
  }

  private infer(initializer: Expression): void {
    let constant: Constant | undefined;
    this.typeCache = orFailedType(this.sourceName, () => {
      const bound = this.owner.program.evaluateConstant(initializer, this.outerScope);
      const isTypeless = bound.type.kind === "null" || bound.type.kind === "none";
      const type = isTypeless ? this.owner.program.types.of("object") : underlying(bound.type);
      if (canBeConstant(type)) constant = bound.constant;
      return type;
    });
    this.valueCache = { constant };
  }

  private enumValue(): Constant | undefined {
    const { initializer } = this.variable;
    if (initializer) return tryConstant(initializer, this.outerScope, this.owner.enumUnderlyingType);
    let steps = 1n;
    let from = this.previous;
    for (; from && !from.variable.initializer && !from.valueCache; from = from.previous) steps++;
    const start = from ? from.constant : -1n;
    return typeof start === "bigint" ? start + steps : undefined;
  }
}

/** Each variable with the type of the next one that has a type. */
export function withCopiedTypes(variables: readonly VariableSyntax[]): VariableSyntax[] {
  let typed: VariableSyntax | undefined;
  return variables
    .toReversed()
    .map((variable) => {
      if (variable.type) typed = variable;
      return typed && typed !== variable ? { ...variable, type: typed.type, isByValue: typed.isByValue } : variable;
    })
    .reverse();
}
