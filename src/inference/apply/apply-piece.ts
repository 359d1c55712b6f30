import type { BoundCode, BoundRoutine } from "../../binding/bound-code.js";
import type { BoundStatement, BoundStatementOf, BoundVariable } from "../../binding/bound-statements.js";
import type { Bound, BoundArgument } from "../../binding/bound.js";
import { defaultOf } from "../../binding/conversions/steps.js";
import { SourceField } from "../../binding/declarations/members/source-field.js";
import { is } from "../../binding/type-categories.js";
import type { CodeKey } from "../../binding/unit/bound-unit.js";
import { visitCode, type BoundVisitor } from "../../binding/walk.js";
import type { Type } from "../../symbols/index.js";
import { mapChanged } from "../../traversal/steps.js";
import type { Piece } from "../gather/piece.js";
import { isSourceMember } from "../keys.js";
import { lateAccessOf } from "../late-access.js";
import { typeHolding } from "../solve/signatures.js";
import type { Solution } from "../solve/solution.js";
import { isIdle, wrappedIn } from "../typed-values.js";
import { constructorArguments } from "./arguments.js";
import { Changes } from "./changes.js";
import { ExpressionChanger } from "./expressions.js";

/** Gives locals and parameters their types, and tells whether any has one. */
function typeVariables(piece: Piece, solution: Solution): boolean {
  const { code, variables, builder } = piece;
  const { member, scope, form } = code.shape;
  const cells = solution.cellsOf(builder.graph);
  let isChanged = false;
  for (const { local, held, subject } of variables.all.values()) {
    const fact = typeof subject === "number" ? cells[held]?.fact : undefined;
    const type = fact && typeHolding(fact, solution.world.hierarchy, [scope.program], local.role !== "static");
    if (type) [local.type, isChanged] = [type, true];
  }
  if (code.kind !== "routine" || code.argumentArray || !member || !isSourceMember(member)) return isChanged;
  code.parameters.forEach((local, position) => {
    const declared = member.kind === "method" ? member.parameters[position]?.type : undefined;
    if (is(local.type, "usual")) local.type = (form === "setter" ? member.inferredType : declared) ?? local.type;
  });
  return isChanged;
}

class StatementChanger {
  /** Of the routine, and of each lambda around the statement. Absent where a conversion must stay visible. */
  private readonly resultTypes: (Type | undefined)[];
  readonly expressions: ExpressionChanger;
  readonly visitor: BoundVisitor;

  /** Of the SUPER() or SELF() that is being changed. */
  private boundArguments: readonly BoundArgument[] = [];

  constructor(
    private readonly changes: Changes,
    resultType: Type,
  ) {
    this.resultTypes = [resultType];
    const { enter, leave } = (this.expressions = new ExpressionChanger(changes));
    const blocks = new Set<Bound | undefined>();
    this.visitor = {
      expression: {
        enter: (node) => {
          if (node.kind === "new" && node.created) blocks.add(node.arguments[0]?.value);
          if (node.kind === "lambda") this.resultTypes.push(blocks.has(node) ? node.lambda.returnType : undefined);
          enter(node);
        },
        leave: (node) => {
          if (node.kind === "lambda") this.resultTypes.pop();
          return leave(node);
        },
      },
      statement: {
        enter: (node) => {
          if (node.kind === "localFunction") this.resultTypes.push(undefined);
          if (node.kind === "constructorCall") this.boundArguments = node.arguments;
        },
        leave: (node) => this.change(node),
      },
    };
  }

  private readonly effect = (node: Bound): Bound => this.changes.inside(node) ?? node;

  private readonly variable = (declared: BoundVariable): BoundVariable => {
    const { local, initializer, startValue } = declared;
    if (startValue && is(local.type, "usual") && this.changes.binder.dialect.hasLogicalNil) return declared;
    if (startValue && is(startValue.type, "usual")) return { ...declared, startValue: defaultOf(local.type) };
    if (!initializer || !is(initializer.type, "usual") || local.passing === "ref") return declared;
    const value = this.changes.asType(initializer, local.type);
    return value === initializer ? declared : { ...declared, initializer: value };
  };

  private change(node: BoundStatement): BoundStatement {
    switch (node.kind) {
      case "locals": {
        const variables = mapChanged(node.variables, this.variable);
        return variables === node.variables ? node : { ...node, variables };
      }
      case "localFunction":
        this.resultTypes.pop();
        return node;
      case "expressions": {
        const expressions = mapChanged(node.expressions, this.effect);
        return expressions === node.expressions ? node : { ...node, expressions };
      }
      case "constructorCall": {
        const { type } = node.constructor.owner;
        return { ...node, arguments: constructorArguments(this.changes, type, node.arguments, this.boundArguments) };
      }
      case "for": {
        const { initializer: start } = node;
        const initializer = "kind" in start ? this.effect(start) : this.variable(start);
        return { ...node, initializer, step: this.effect(node.step) };
      }
      case "jump":
        return this.jump({ ...node, before: node.before?.map(this.effect) });
      default:
        return node;
    }
  }

  private jump(node: BoundStatementOf<"jump">): BoundStatement {
    const { value, before = [], form } = node;
    const type = this.resultTypes.at(-1);
    if (form !== "return" || !value || !type) return node;
    if (!is(type, "void")) return is(value.type, "usual") ? { ...node, value: this.changes.asType(value, type) } : node;
    const effect = wrappedIn(value) ?? value;
    return { ...node, value: undefined, before: isIdle(effect) ? before : [...before, effect] };
  }
}

/** Leaves out the notes on late binding where there is none any more. */
function withoutReviews(code: BoundCode, madeDirect: readonly Bound[]): BoundCode["reviews"] {
  const reviews = [...code.reviews];
  for (const access of madeDirect) {
    const end = lateAccessOf(access)?.receiver.end ?? access.end ?? -1;
    const position = reviews.findLastIndex(({ topic, at }) => topic === "lateBinding" && at <= end);
    if (position >= 0) reviews.splice(position, 1);
  }
  return reviews;
}

function withResultType(routine: BoundRoutine, returnType: Type): BoundRoutine {
  if (returnType === routine.shape.returnType) return routine;
  const fallback = is(returnType, "void") ? undefined : defaultOf(returnType);
  return { ...routine, shape: { ...routine.shape, returnType }, body: { ...routine.body, fallback } };
}

/** The code with the types that the solution proves. `changed` has the keys of the members that got one. */
export function applyToPiece(piece: Piece, key: CodeKey, solution: Solution, changed: ReadonlySet<string>): BoundCode {
  const { code, members, hasLateAccess } = piece;
  const hasTypedLocal = typeVariables(piece, solution);
  if (!hasTypedLocal && !hasLateAccess && ![...members].some((member) => changed.has(member))) return code;
  const { member, form, returnType } = code.shape;
  const inferred = member && isSourceMember(member) && form !== "setter" ? member.inferredType : undefined;
  const changes = new Changes(piece, solution);
  const { visitor, expressions } = new StatementChanger(changes, inferred ?? returnType);
  const visited = visitCode(code, visitor);
  const result = { ...visited, reviews: withoutReviews(code, expressions.madeDirect) };
  if (result.kind === "routine") return withResultType(result, inferred ?? returnType);
  if (result.kind !== "value" || !is(result.value.type, "usual")) return result;
  return { ...result, value: changes.asType(result.value, key instanceof SourceField ? key.type : result.value.type) };
}
