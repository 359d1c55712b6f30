import { ignoredByXSharp, notInXSharp } from "../../../diagnostics/catalogue/foxpro.js";
import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T } from "../../generated/XSharpParser.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type {
  Declaration,
  Decorated,
  Expression,
  Identifier,
  ParameterSyntax,
  PropertyDeclaration,
  RoutineDeclaration,
  Statement,
  TypeDeclaration,
  TypeKeyword,
  TypeSyntax,
  VariableSyntax,
} from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { requireFeature } from "../dialect-checks.js";
import { endOf, identifier, nameText, optionalIdentifier, startOf } from "../tokens.js";
import { asInitializer } from "./initializers.js";

export interface Dimensioned {
  readonly target: Expression;
  readonly sizes: readonly Expression[];
  readonly end: number;
}

function sizesOf(value: Expression): Dimensioned | undefined {
  const { end } = value;
  if (value.kind === "index") return { target: value.target, sizes: value.indexes, end };
  if (value.kind !== "call") return undefined;
  return { target: value.callee, sizes: value.arguments.flatMap((each) => each.value ?? []), end };
}

function variableOf({ target, end }: Dimensioned): VariableSyntax {
  if (target.kind !== "name") throw new SyntaxFailure(target.start, expectedSyntax("a name", "an expression"));
  return { start: target.start, end, name: target.name, isConst: false, isDim: false, isByValue: false };
}

function arrayOf({ target, sizes, end }: Dimensioned): Expression {
  return { kind: "foxArray", start: target.end + 1, end, sizes };
}

function autoProperty(
  decorated: Decorated,
  name: Identifier,
  type: TypeSyntax | undefined,
  initializer: Expression | undefined,
): PropertyDeclaration {
  const shape = { isSelf: false, parameters: [], isAuto: true, accessors: [] };
  return { kind: "property", ...decorated, ...shape, name, type, initializer };
}

const importedTypes: ReadonlyMap<string, TypeKeyword> = new Map([
  ["integer", "int"],
  ["single", "real4"],
  ["double", "real8"],
]);

function importedType(type: TypeSyntax): TypeSyntax {
  const text = type.kind === "namedType" ? type.parts.map((part) => part.text).join(".") : "";
  const keyword = importedTypes.get(text.toLowerCase());
  return keyword ? { kind: "keywordType", start: type.start, end: type.end, keyword, text } : type;
}

export const foxLines = {
  visitDimensionLine(node): Statement {
    const span = { start: startOf(node), end: endOf(node) };
    const arrays = node._items.map((item) => this.visitDimensioned(item));
    if (node._scope?.type === T.LOCAL) {
      const variables = arrays.map((array) => ({ ...variableOf(array), initializer: arrayOf(array) }));
      return { kind: "local", ...span, isStatic: false, isImplied: true, isUsing: false, variables };
    }
    if (node._scope) {
      const variables = arrays.map((array) => ({ ...variableOf(array), dimensions: array.sizes, isMacro: false }));
      return { kind: "memvars", ...span, form: node._scope.type === T.PUBLIC ? "public" : "private", variables };
    }
    const expressions = arrays.map((array): Expression => {
      const { target, end } = array;
      return { kind: "assignment", start: target.start, end, operator: undefined, target, value: arrayOf(array) };
    });
    return { kind: "expressions", ...span, expressions };
  },

  /** FoxPro gives the type after AS no meaning. */
  visitDimensioned(node): Dimensioned {
    const array = sizesOf(this.expression(node._value));
    if (array && array.sizes.length > 0 && array.sizes.length <= 2) return array;
    throw new SyntaxFailure(startOf(node), expectedSyntax("an array with one or two sizes", "something else"));
  },

  /** A class is found by its name alone, wherever FoxPro kept it. */
  visitClassLibrary(node): void {
    requireFeature(this.file, "hasFoxSyntax", "OF after a type", startOf(node));
  },

  visitDefinedClassLine(node): Omit<TypeDeclaration, "members" | "bodyEnd"> {
    const { name, qualifier, typeParameters } = this.visitDeclaredName(node._name!);
    if (node._isCom) this.file.report(node._isCom.start, ignoredByXSharp("OLEPUBLIC"));
    return {
      ...{ kind: "type", ...this.visitDecorations(node), form: "class", isRecord: false, name, typeParameters },
      namespace: qualifier?.parts.map((part) => part.text) ?? [],
      constraints: node._constraints.map((clause) => this.visitConstraintClause(clause)),
      baseType: this.type(node._parent),
      interfaces: [],
    };
  },

  /** One declaration for each name. A type at the end of the line is for all of them. */
  visitClassPropertyLine(node): Declaration[] {
    const line = this.visitDecorations(node._decoration!);
    const variables = this.visitVariableList(node._variables!);
    return variables.map((variable, index) => {
      const end = index === variables.length - 1 ? line.end : variable.end;
      const decorated = { ...line, start: index === 0 ? line.start : variable.start, end, headerEnd: end };
      const type = variable.type ?? variables.at(-1)?.type;
      return node._isField
        ? { kind: "variables", ...decorated, form: "field", variables: [{ ...variable, type }] }
        : autoProperty(decorated, variable.name, type, variable.initializer);
    });
  },

  visitAddObjectLine(node): PropertyDeclaration {
    if (node._skipsInit) this.file.report(node._skipsInit.start, ignoredByXSharp("NOINIT"));
    const type = this.type(node._typeName);
    const span = { start: type.start, end: endOf(node) - 1 };
    const initializer = node._members && asInitializer(span, this.visitNamedValues(node._members));
    const value: Expression = { kind: "new", ...span, type, arguments: [], initializer };
    return autoProperty(this.visitDecorations(node), identifier(node._name), type, value);
  },

  visitImplementsLine(node): TypeSyntax {
    return this.type(node._typeName);
  },

  visitDeclaredImportLine(node): RoutineDeclaration {
    const first = this.type(node._first);
    const { start, end } = first;
    // With one word before IN, that is the name of a routine without a result.
    const entry = optionalIdentifier(node._name) ?? { start, end, text: nameText(node._first!.start) };
    const returnType: TypeSyntax = node._name
      ? importedType(first)
      : { kind: "keywordType", start, end, keyword: "void", text: "VOID" };
    const parameters = node._parameters.map((parameter, index) => this.visitImportedParameter(parameter, index));
    const library = [node._library, node._extension].flatMap((part) => (part ? nameText(part) : [])).join(".");
    return {
      ...{ kind: "routine", ...this.visitDecorations(node._decoration!), form: "function" },
      name: optionalIdentifier(node._alias) ?? entry,
      signature: { typeParameters: [], parameters, isVariadic: false, constraints: [], returnType },
      dllImport: { library, entryPoint: entry.text, charSet: "ansi", triesSuffix: !node._alias },
    };
  },

  visitImportedParameter(node, index: number = 0): ParameterSyntax {
    const type = importedType(this.type(node._typeName));
    if (node._isReference && type.kind === "keywordType" && type.keyword === "string") {
      const advice = "declare the parameter as a System.Text.StringBuilder";
      throw new SyntaxFailure(type.start, notInXSharp("a STRING that a DLL gets by reference", advice));
    }
    const span = { start: startOf(node), end: endOf(node) };
    const name = optionalIdentifier(node._name) ?? { ...span, text: `argument${index + 1}` };
    const passing = node._isReference ? "ref" : "as";
    return { ...span, attributes: [], name, isSelf: false, isConst: false, passing, type };
  },
} satisfies VisitorPart;
