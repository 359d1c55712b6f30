import type { BoundRoutine, BoundValue } from "../../binding/bound-code.js";
import type { BoundStatement } from "../../binding/bound-statements.js";
import type { Bound } from "../../binding/bound.js";
import { SourceType } from "../../binding/declarations/types/source-type.js";
import { is } from "../../binding/type-categories.js";
import { visitExpression, visitStatement } from "../../binding/walk.js";
import type { Field, TypeDefinition } from "../../symbols/index.js";
import type { FlowGraph } from "../graph.js";
import { isSourceMember, memberKey, typeKey } from "../keys.js";

// An untyped field is NIL until it is assigned. These find the fields that nothing can read before then.

function ownField(node: Bound): Field | undefined {
  return node.kind === "member" && node.member.kind === "field" && node.receiver?.kind === "self"
    ? node.member
    : undefined;
}

class Construction {
  readonly sets = new Set<string>();
  leaks = false;
  usesObject = false;
  private isInterrupted = false;
  private readonly readFirst = new Set<Field>();

  private readonly visitor = {
    expression: { enter: (node: Bound) => this.enter(node) },
    statement: {
      enter: (node: BoundStatement) => {
        this.isInterrupted ||= node.kind === "jump" && node.form === "return";
        this.leaks ||= node.kind === "failed" || (node.kind === "constructorCall" && !node.isBase);
      },
    },
  };

  add(statement: BoundStatement): void {
    if (statement.kind !== "expressions") return void visitStatement(statement, this.visitor);
    for (const node of statement.expressions) {
      const field = node.kind === "assignment" && !node.operator ? ownField(node.target) : undefined;
      visitExpression(field && node.kind === "assignment" ? node.value : node, this.visitor);
      if (!field) continue;
      this.usesObject = true;
      if (is(field.type, "usual") && !this.leaks && !this.isInterrupted && !this.readFirst.has(field))
        this.sets.add(memberKey(field));
    }
  }

  private enter(node: Bound): Bound | undefined {
    const field = ownField(node);
    if (field) this.readFirst.add(field);
    else if (node.kind === "self" || node.kind === "base") this.leaks = true;
    this.usesObject ||= field !== undefined || this.leaks;
    return field && node;
  }
}

export function gatherConstructor(graph: FlowGraph, routine: BoundRoutine, isPlain: boolean): void {
  const owner = routine.shape.scope.type;
  if (!owner) return;
  const construction = new Construction();
  for (const statement of [...routine.prologue, ...routine.body.statements]) {
    construction.add(statement);
    if (statement.kind !== "constructorCall" || !construction.usesObject) continue;
    for (let base = owner.baseType; base; base = base.definition.baseType)
      graph.readEarly.add(typeKey(base.definition));
  }
  const { sets, leaks } = construction;
  const chains = isPlain && routine.body.statements.some(({ kind }) => kind === "constructorCall");
  graph.constructors.push({ class: typeKey(owner), sets: isPlain ? [...sets] : [], leaks, chains });
}

/** An initializer that runs the program's own code may read a field whose initializer has not run yet. */
export function gatherInitializer(graph: FlowGraph, { value }: BoundValue, owner: TypeDefinition): void {
  const enter = (node: Bound): void => {
    const isOwnMember =
      (node.kind === "member" || node.kind === "method") && isSourceMember(node.member) && node.constant === undefined;
    const isOwnObject = node.kind === "new" && node.type.kind === "named" && node.type.definition instanceof SourceType;
    if (isOwnMember || isOwnObject || node.kind === "self") graph.readEarly.add(typeKey(owner));
  };
  visitExpression(value, { expression: { enter } });
}
