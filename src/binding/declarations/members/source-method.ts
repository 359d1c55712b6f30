import { arrayOf, inTermsOf } from "../../../symbols/index.js";
import type { Method, Parameter, Type, Visibility } from "../../../symbols/index.js";
import type { RoutineDeclaration } from "../../../syntax/tree/index.js";
import { freeMarkedName } from "../../names/added-names.js";
import type { NameScope } from "../../names/name-scope.js";
import { isClipper, takesArgumentArray } from "../routines/clipper.js";
import { declaredType, usualType } from "../types/declared-types.js";
import type { DeclaredSignature } from "../types/inheritance.js";
import { OverridableMember } from "./overridable-member.js";
import {
  formOf,
  hasClipperSignature,
  isExternal,
  isStartFunction,
  operatorOf,
  type RoutineForm,
} from "../routines/routine-forms.js";
import { isWrittenAs } from "../source-attributes.js";
import { declareParameters, optionalUsual, plainParameter, type SourceParameter } from "./source-parameter.js";
import type { SourceType } from "../types/source-type.js";
import { SourceTypeParameter } from "../types/type-parameters.js";
import type { RoutineFacts } from "../usage/unit-facts.js";

function sourceNameOf(syntax: RoutineDeclaration, form: RoutineForm): string {
  if (form === "constructor") return syntax.modifiers.includes("static") ? ".cctor" : ".ctor";
  if (form === "operator") return operatorOf(syntax)?.name ?? ".operator";
  return form === "destructor" ? ".dtor" : syntax.name.text;
}

/** A function, procedure, method, constructor, destructor or operator. */
export class SourceMethod extends OverridableMember<Method> implements Method, DeclaredSignature {
  readonly kind = "method";
  readonly form: RoutineForm;
  readonly typeParameters: readonly SourceTypeParameter[];
  /** With its own type parameters. */
  readonly scope: NameScope;
  private typedCache: readonly SourceParameter[] | undefined;
  private parameterCache: readonly Parameter[] | undefined;
  private resultCache: Type | undefined;
  private factsCache: { facts: RoutineFacts | undefined } | undefined;

  constructor(
    owner: SourceType,
    readonly syntax: RoutineDeclaration,
    outerScope: NameScope,
    /** A local function, or the Invoke of a delegate. */
    readonly isDetached = false,
  ) {
    const form = isDetached ? syntax.form : formOf(syntax, owner.program.options, owner.form === "interface");
    super(owner, syntax, outerScope, sourceNameOf(syntax, form));
    this.form = form;
    const { typeParameters, constraints } = syntax.signature;
    this.typeParameters = typeParameters.map(
      (parameter) => new SourceTypeParameter(parameter, () => ({ clauses: constraints, scope: this.scope })),
    );
    this.scope = outerScope.withTypeParameters(this.typeParameters);
  }

  override get name(): string {
    return this.isDetached ? this.sourceName : super.name;
  }

  override get originalName(): string | undefined {
    return this.isDetached ? undefined : super.originalName;
  }

  get facts(): RoutineFacts | undefined {
    if (this.isDetached) return undefined;
    const { usage, options } = this.owner.program;
    this.factsCache ??= { facts: usage.routineAt(options.assemblyName, this.scope.unit.path, this.syntax.start) };
    return this.factsCache.facts;
  }

  get isClipper(): boolean {
    if (!this.isDetached) return this.facts?.isClipper ?? false;
    return (
      this.owner.form === "delegate" &&
      hasClipperSignature(this.syntax, "method", this.scope.unit, this.owner.program.options)
    );
  }

  get isVariadic(): boolean {
    return this.syntax.signature.isVariadic;
  }

  get isExtension(): boolean {
    return this.hasSelfParameter && !this.owner.owner && this.owner.typeParameters.length === 0;
  }

  private get hasSelfParameter(): boolean {
    const [first] = this.syntax.signature.parameters;
    return !!first && (first.isSelf || this.syntax.attributes.some((attribute) => isWrittenAs(attribute, "extension")));
  }

  override get isStatic(): boolean {
    return super.isStatic || this.form === "operator" || this.hasSelfParameter;
  }

  /** Start-up code calls these from another file, so STATIC does not hide them. */
  override get isFileOnly(): boolean {
    return super.isFileOnly && !this.syntax.runsAt;
  }

  override get writtenVisibility(): Visibility {
    if (this.form === "operator") return "public";
    return this.isGlobal && this.has("static") ? "internal" : super.writtenVisibility;
  }

  protected override get followsDefaults(): boolean {
    return super.followsDefaults && this.typeParameters.length === 0 && !isExternal(this.syntax);
  }

  protected override get isInheritable(): boolean {
    return this.form === "method" && !this.isDetached;
  }

  get declaredParameters(): readonly Parameter[] {
    if (!this.isClipper) return this.typedParameters;
    return this.syntax.signature.parameters.map(({ name }) => optionalUsual(name.text, this.scope));
  }

  get parameters(): readonly Parameter[] {
    return (this.parameterCache ??= this.parametersInCSharp());
  }

  get declaredResult(): Type {
    return (this.resultCache ??= this.resolveResult());
  }

  /** Gives its Clipper parameters the types that inference has proved. Every call passes the first `required`. */
  inferParameters(types: readonly (Type | undefined)[], required: number): void {
    // They change in place, since the constructor of a subclass may share them.
    this.parameters.forEach((parameter, index) =>
      Object.assign(parameter, { type: types[index] ?? parameter.type, isOptional: index >= required }),
    );
  }

  get returnType(): Type {
    if (this.inferredType) return this.inferredType;
    const base = this.isClipper ? this.overridden : undefined;
    return base ? inTermsOf(base.owner, base.member.returnType) : this.declaredResult;
  }

  private get typedParameters(): readonly SourceParameter[] {
    const isImport = isExternal(this.syntax);
    return (this.typedCache ??= declareParameters(this.syntax.signature.parameters, this.scope, { isImport }));
  }

  private resolveResult(): Type {
    const { form, syntax, scope } = this;
    const { returnType } = syntax.signature;
    const hasResult = scope.program.dialect.hasProcedureResults && !syntax.runsAt && !this.isDetached;
    const isVoid = (form === "procedure" && !hasResult) || form === "constructor" || form === "destructor";
    const { options, types } = scope.program;
    if (isVoid || (!returnType && options.target !== "library" && isStartFunction(syntax, options)))
      return types.of("void");
    if (!returnType && scope.program.dialect.hasRuntimeTypes) return usualType(scope);
    return declaredType(scope, returnType, syntax.name);
  }

  private parametersInCSharp(): readonly Parameter[] {
    const model = (this.overridden ?? this.implemented)?.member;
    if (!this.isClipper) {
      // X# lets REF stand for OUT in an override.
      this.typedParameters.forEach((own, index) => (own.passing = model?.parameters[index]?.passing ?? own.passing));
      return this.typedParameters;
    }
    if (!(model ? takesArgumentArray(model) : this.needsArgumentArray())) return this.declaredParameters;
    const written = this.syntax.signature.parameters.map((parameter) => parameter.name.text.toLowerCase());
    const name = freeMarkedName("args", (each) => written.includes(each));
    return [{ ...plainParameter(name, arrayOf(usualType(this.scope))), isParams: true }];
  }

  private get readsCommandLine(): boolean {
    const { syntax, owner, facts } = this;
    return (
      isStartFunction(syntax, owner.program.options) &&
      (syntax.signature.parameters.length > 0 || !!facts?.readsArguments)
    );
  }

  private needsArgumentArray(): boolean {
    const { runtime, usage, dialect } = this.owner.program;
    if (this.isDetached || this.syntax.signature.parameters.some(({ localType }) => localType)) return true;
    if (dialect.hasXppSyntax && this.readsCommandLine) return true;
    // C# would fill in a default USUAL, which the official runtime tells from FoxPro's NIL.
    if (!runtime.callsNamedParametersLate && dialect.hasLogicalNil) return true;
    // The official runtime's late binding and macros, and X# callers, expect the array.
    if (!runtime.callsNamedParametersLate && (!this.isGlobal || this.visibility === "public")) return true;
    const overloads = this.owner.declaredWithName(this.sourceName.toLowerCase());
    const hasTypedOverload = overloads.some((other) => other.kind === "method" && !isClipper(other));
    return hasTypedOverload || usage.needsArgumentArray(this.facts as RoutineFacts);
  }
}
