import type { Parameter } from "../../symbols/index.js";
import type { AttributeSyntax, Block, Declaration, SourceUnit, TypeDeclaration } from "../../syntax/tree/index.js";
import { bindRoutine } from "../bind-routine.js";
import type { BoundRoutine } from "../bound-code.js";
import type { SourceMember } from "../declarations/members/member-table.js";
import type { SourceField } from "../declarations/members/source-field.js";
import type { SourceMethod } from "../declarations/members/source-method.js";
import { SourceParameter } from "../declarations/members/source-parameter.js";
import {
  AccessorProperty,
  halfOf,
  type AccessorRoutine,
  type SourceEvent,
  type SourceProperty,
} from "../declarations/members/source-property.js";
import type { Program } from "../declarations/program.js";
import { findConstructorCalls } from "../declarations/routines/constructor-calls.js";
import { headerConstantOf } from "../declarations/types/functions-class.js";
import type { SourceType } from "../declarations/types/source-type.js";
import { NameScope } from "../names/name-scope.js";
import { BoundUnit } from "./bound-unit.js";
import { bindImpliedBaseCall } from "./implied-base-call.js";
import {
  accessorShape,
  halfShape,
  hasBodies,
  hasHalfBody,
  hasMethodBody,
  methodShape,
  suppliedShape,
} from "./routine-shapes.js";
import { bindDefaultValue, bindFieldValue, bindValueAs, bindWrittenAttribute } from "./values.js";

/** Finds the pieces of code in declarations, and binds each on its own. */
class UnitBinder {
  readonly bound = new BoundUnit();

  constructor(private readonly program: Program) {}

  addDeclarations(unit: SourceUnit, declarations: readonly Declaration[], owner?: SourceType): void {
    for (const syntax of declarations)
      if (!headerConstantOf(syntax)) this.bound.add(syntax, () => this.addDeclaration(unit, syntax, owner));
  }

  addField(field: SourceField): void {
    const { outerScope: scope, syntax, variable } = field;
    this.addAttributes(scope, syntax.attributes);
    if (!field.isFixedBuffer) return this.bound.add(field, () => bindFieldValue(field));
    for (const size of variable.dimensions ?? [])
      this.bound.add(size, () => bindValueAs(this.program.types.of("int"), size, { scope, isStatic: true }));
  }

  /** Gives the code that the declaration is itself, if any. */
  private addDeclaration(unit: SourceUnit, syntax: Declaration, owner?: SourceType): BoundRoutine | void {
    const { typeOf, publics } = this.program.declarations;
    switch (syntax.kind) {
      case "namespace":
        return this.addDeclarations(unit, syntax.members);
      case "type":
        return this.addType(unit, typeOf.get(syntax), syntax);
      case "assemblyAttributes":
        return this.addAttributes(new NameScope(this.program.namesOf(unit), ""), syntax.attributes);
      case "memvars": {
        const declared = publics.find((candidate) => candidate.syntax === syntax);
        const body: Block = { kind: "block", start: syntax.start, end: syntax.end, statements: [syntax] };
        return declared && bindRoutine(suppliedShape(declared.scope, declared.methodName, "method"), body);
      }
      default:
        for (const member of (owner ?? typeOf.get(syntax))?.members.declaredBy(syntax) ?? [])
          this.addMember(member, syntax);
    }
  }

  private addType(unit: SourceUnit, type: SourceType | undefined, syntax: TypeDeclaration): void {
    const part = type?.parts.find((candidate) => candidate.syntax === syntax);
    if (!type || !part) return;
    this.addAttributes(part.scope, syntax.attributes);
    for (const parameter of type.ownTypeParameters) this.addAttributes(part.headerScope, parameter.syntax.attributes);
    const signature = syntax.signature && type.signatureMembers[0];
    if (signature?.kind === "method") this.addParameters(signature.parameters);
    this.addDeclarations(unit, syntax.members, type);
    const constructor = part === type.parts[0] ? type.implicitConstructor : undefined;
    if (constructor && !constructor.forwardsTo)
      this.bound.add(constructor, () => bindImpliedBaseCall(part.scope, type, syntax.name.start));
  }

  private addMember(member: SourceMember, syntax: Declaration): void {
    if (member.kind === "field") this.addField(member);
    else if (member.kind === "method") this.addMethod(member);
    else if (member instanceof AccessorProperty) this.addHalf(member, syntax);
    else this.addPropertyOrEvent(member);
  }

  private addMethod(method: SourceMethod): void {
    const { scope, syntax } = method;
    this.addAttributes(scope, syntax.attributes);
    for (const parameter of method.typeParameters) this.addAttributes(scope, parameter.syntax.attributes);
    this.addParameters(method.parameters);
    const { body } = syntax;
    if (!body || !hasMethodBody(method)) return;
    this.bound.add(body, () => bindRoutine(methodShape(method), body));
    if (method.form === "constructor" && !method.isStatic) this.addConstruction(method);
  }

  private addConstruction(constructor: SourceMethod): void {
    const { scope, syntax, owner } = constructor;
    if (findConstructorCalls(syntax.body, this.program.options.switches.vo1).calls.length === 0)
      this.bound.add(constructor, () => bindImpliedBaseCall(scope, owner, syntax.name.start));
    if (!constructor.facts?.lateCalls.length) return;
    // The statements above SUPER() may need the initial value of a field that another file declares.
    for (const member of owner.members.all)
      if (member.kind === "field" && !member.isStatic) this.bound.add(member, () => bindFieldValue(member));
  }

  private addHalf(property: AccessorProperty, syntax: Declaration): void {
    const routine = property.routines.find((candidate) => candidate.syntax === syntax) as AccessorRoutine;
    if (halfOf(routine) === "get") this.addParameters(property.parametersOf(routine));
    const { body } = routine.syntax;
    if (body && hasHalfBody(property, routine))
      this.bound.add(body, () => bindRoutine(halfShape(property, routine), body));
  }

  private addPropertyOrEvent(member: SourceProperty | SourceEvent): void {
    const { outerScope: scope, syntax, isStatic } = member;
    this.addAttributes(scope, syntax.attributes);
    this.addParameters(member.declaredParameters);
    const withBodies = hasBodies(member);
    for (const accessor of syntax.accessors) {
      const { attributes, body } = accessor;
      this.addAttributes(scope, attributes);
      if (withBodies && body && ("kind" in body || body.length > 0))
        this.bound.add(body, () => bindRoutine(accessorShape(member, accessor), body));
    }
    const initializer = syntax.kind === "property" && syntax.initializer;
    if (initializer) this.bound.add(initializer, () => bindValueAs(member.type, initializer, { scope, isStatic }));
  }

  private addParameters(parameters: readonly Parameter[]): void {
    for (const parameter of parameters) {
      if (!(parameter instanceof SourceParameter)) continue;
      const { attributes, defaultValue } = parameter.syntax;
      this.addAttributes(parameter.scope, attributes);
      if (defaultValue) this.bound.add(defaultValue, () => bindDefaultValue(parameter, defaultValue));
    }
  }

  private addAttributes(scope: NameScope, attributes: readonly AttributeSyntax[]): void {
    for (const attribute of attributes) this.bound.add(attribute, () => bindWrittenAttribute(scope, attribute));
  }
}

/** Binds every body, initializer, constant, default value and attribute of a file. It never throws. */
export function bindUnit(program: Program, unit: SourceUnit): BoundUnit {
  const binder = new UnitBinder(program);
  binder.addDeclarations(unit, unit.declarations);
  return binder.bound;
}

/** The `#define` constants of headers, which belong to no one file. */
export function bindHeaderConstants(program: Program): BoundUnit {
  const binder = new UnitBinder(program);
  for (const type of program.declarations.headerClasses.values())
    for (const field of type.members.all as SourceField[]) binder.bound.add(field.syntax, () => binder.addField(field));
  return binder.bound;
}
