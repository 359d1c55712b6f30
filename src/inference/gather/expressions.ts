import { withoutParentheses, type Bound, type BoundLambda } from "../../binding/bound.js";
import { is } from "../../binding/type-categories.js";
import { visitExpression } from "../../binding/walk.js";
import { anyBlock, everything } from "../graph.js";
import { memberKey } from "../keys.js";
import { gatherCondition, isShortCircuit, type Outcomes } from "./conditions.js";
import { usedAsVariables } from "./local-uses.js";
import { fix, gatherCall, gatherConstruction, gatherMember } from "./member-uses.js";
import type { Piece } from "./piece.js";
import { gatherAssignment, gatherIncrement, readVariable, variableOf } from "./stores.js";
import { termOfOperator } from "./terms.js";

/** Follows the values of expressions, in the order in which they are evaluated. */
export class ExpressionFlow {
  /** The call that a method only returns, with that method's key. */
  returned: { readonly call: Bound; readonly by: string } | undefined;
  private readonly callees: Bound[] = [];
  /** Behind `?:` the C# depends on the members' types. */
  private conditionalDepth = 0;
  private readonly visitor = {
    expression: { enter: (node: Bound) => this.enter(node), leave: (node: Bound) => this.leave(node) },
  };

  constructor(
    private readonly piece: Piece,
    private readonly walkLambda: (lambda: BoundLambda) => void,
  ) {}

  readonly walk = (node: Bound): void => void visitExpression(node, this.visitor);

  /** Walks an expression whose value is not used. */
  effect(written: Bound): void {
    this.markUnread(written);
    this.walk(written);
  }

  condition(node: Bound): Outcomes {
    return gatherCondition(this.piece, node, this.walk);
  }

  fixVariables(parts: readonly Bound[]): void {
    for (const written of parts) {
      const part = withoutParentheses(written);
      if (part.kind === "member") fix(this.piece, part.member);
    }
  }

  private markUnread(written: Bound): void {
    const node = withoutParentheses(written);
    this.piece.unread.add(node);
    if (node.kind === "sequence") for (const step of [...node.before, node.value]) this.markUnread(step);
  }

  /** Walks the nodes of which some parts may not run, or run later. */
  private enter(node: Bound): Bound | undefined {
    const { variables } = this.piece;
    switch (node.kind) {
      case "literal":
        return node;
      case "call":
        this.callees.push(node.callee);
        return undefined;
      case "lambda":
        this.walkLambda(node.lambda);
        return node;
      case "checked":
        this.piece.isChecked ||= node.isChecked;
        return undefined;
      case "conditional":
        variables.merge(
          this.condition(node.condition).map((state, branch) => {
            variables.state = state;
            this.walk(branch === 0 ? node.whenTrue : node.whenFalse);
            return variables.state;
          }),
        );
        return node;
      case "conditionalAccess":
        this.conditionalDepth++;
        this.walkPerhaps(node.receiver, node.access);
        this.conditionalDepth--;
        return node;
      case "assignment":
        if (node.operator || !variableOf(this.piece, node.target)) return undefined;
        this.walk(node.value);
        gatherAssignment(this.piece, node);
        return node;
      default:
        return node.kind === "binary" ? this.enterBinary(node) : undefined;
    }
  }

  private enterBinary(node: Bound & { kind: "binary" }): Bound | undefined {
    if (node.operator === "??") this.walkPerhaps(node.left, node.right);
    else if (isShortCircuit(node)) this.piece.variables.merge(this.condition(node));
    else return undefined;
    return node;
  }

  private walkPerhaps(always: Bound, perhaps: Bound): void {
    const { variables } = this.piece;
    this.walk(always);
    const skipped = variables.copy();
    this.walk(perhaps);
    variables.merge([skipped, variables.state]);
  }

  private leave(node: Bound): void {
    const { piece } = this;
    switch (node.kind) {
      case "local": {
        const variable = piece.variables.all.get(node.local);
        return variable && readVariable(piece, node, variable);
      }
      case "member":
      case "indexedProperty":
        if (this.conditionalDepth > 0) fix(piece, node.member);
        return gatherMember(piece, node);
      case "method":
        return this.leaveMethod(node);
      case "assignment":
        this.fixVariables(usedAsVariables(node));
        return gatherAssignment(piece, node);
      case "increment":
        return gatherIncrement(piece, node);
      case "binary":
        if (is(node.type, "usual")) piece.record(node, termOfOperator(piece, node.operator, node.left, node.right));
        return;
      case "index":
        if (is(node.receiver.type, "usual")) piece.zones.set(node, piece.zone);
        else if (node.receiver.type.kind === "named") piece.calls("[]");
        return;
      case "looseMember":
      case "memberInitializer":
        piece.calls(node.name.toLowerCase());
        return piece.usesByName(everything, node.name.toLowerCase(), true);
      default:
        return this.leaveOther(node);
    }
  }

  /** A method that is not called here becomes a delegate, which needs its signature and may be called anywhere. */
  private leaveMethod(node: Bound & { kind: "method" }): void {
    const isCalled = this.callees.at(-1) === node;
    if (!isCalled || this.conditionalDepth > 0) fix(this.piece, node.member);
    if (!isCalled) this.piece.inZone([anyBlock], false, () => this.piece.calls(memberKey(node.member)));
  }

  private leaveOther(node: Bound): void {
    const { piece, returned } = this;
    this.fixVariables(usedAsVariables(node));
    if (node.kind === "call") {
      this.callees.pop();
      gatherCall(piece, node, returned?.call === node ? returned.by : undefined);
    } else if (node.kind === "new" && node.type.kind === "named") {
      gatherConstruction(piece, node.type.definition, node.arguments);
    }
  }
}
