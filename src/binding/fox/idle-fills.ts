import type { Binder } from "../binder.js";
import { asWritten, withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import type { BoundBlock, BoundStatement } from "../bound-statements.js";
import type { Local } from "../locals.js";
import { isNil } from "../runtime-calls.js";
import { categoryOf } from "../type-categories.js";
import { visitBlock } from "../walk.js";
import { isFoxCall } from "./fox-language.js";

function filledValue(value: Bound): Bound | undefined {
  return value.kind === "call" && isFoxCall(value, "FillOrReplace") ? value.arguments[1]?.value : undefined;
}

/** An operator never gives an array, nor does a value of a type such as STRING or DATE. */
function isSingleValue(written: Bound): boolean {
  const value = withoutParentheses(asWritten(written));
  if (value.kind === "binary") return value.operator !== "??";
  if (value.type.kind === "named" && value.type.definition.fullName === "System.DBNull") return true;
  const category = categoryOf(value.type);
  return isNil(value) || (category !== undefined && !["usual", "object", "array"].includes(category));
}

const loops = new Set<BoundStatement["kind"]>(["while", "do", "for", "foreach"]);

/** Finds from when on each local may hold an array. Time is counted in assignments, in the order of the code. */
class ArrayArrivals {
  private readonly declared = new Set<Local>();
  private readonly arrivals = new Map<Local, number>();
  /** The local and the time of each fill, by its number among the assignments. A lambda may run at any time. */
  private readonly fills = new Map<number, readonly [Local, number]>();
  private readonly loopStarts: number[] = [];
  private lambdaDepth = 0;
  private now = 0;

  constructor(body: BoundBlock) {
    visitBlock(body, {
      statement: { enter: (node) => this.enterStatement(node), leave: (node) => this.leaveStatement(node) },
      expression: {
        enter: ({ kind }) => void (this.lambdaDepth += Number(kind === "lambda")),
        leave: (node) => this.leaveExpression(node),
      },
    });
  }

  isIdle(assignment: number): boolean {
    const [local, time] = this.fills.get(assignment) ?? [];
    if (!local || time === undefined || !this.declared.has(local) || local.isAddressed) return false;
    const arrival = this.arrivals.get(local);
    return arrival === undefined || arrival > time;
  }

  private arrive(local: Local): void {
    const time = this.lambdaDepth > 0 ? 0 : (this.loopStarts[0] ?? this.now);
    this.arrivals.set(local, Math.min(time, this.arrivals.get(local) ?? time));
  }

  private arriveAt(place: Bound): void {
    if (place.kind === "local") this.arrive(place.local);
    if (place.kind === "tuple") place.elements.forEach(({ value }) => this.arriveAt(value));
  }

  private enterStatement(node: BoundStatement): void {
    if (loops.has(node.kind)) this.loopStarts.push(this.now);
    if (node.kind === "localFunction") this.lambdaDepth++;
    if (node.kind !== "locals") return;
    for (const { local, initializer } of node.variables) {
      if (local.role === "variable") this.declared.add(local);
      if (initializer && !isSingleValue(initializer)) this.arrive(local);
    }
  }

  private leaveStatement({ kind }: BoundStatement): void {
    if (loops.has(kind)) this.loopStarts.pop();
    if (kind === "localFunction") this.lambdaDepth--;
  }

  private leaveExpression(node: Bound): void {
    if (node.kind === "lambda") this.lambdaDepth--;
    else if (node.kind === "assignment") this.leaveAssignment(node);
    else if (node.kind === "address") this.arriveAt(node.operand);
    else if ("arguments" in node) for (const { passing, value } of node.arguments) if (passing) this.arriveAt(value);
  }

  private leaveAssignment({ target, value, operator }: BoundOf<"assignment">): void {
    const filled = filledValue(value);
    if (filled && target.kind === "local")
      this.fills.set(this.now, [target.local, this.lambdaDepth > 0 ? Infinity : this.now]);
    this.now++;
    if (operator ? operator === "??" : !isSingleValue(filled ?? value)) this.arriveAt(target);
  }
}

/** Makes plain assignments again of those that /fox2 could turn into a fill, where the local cannot hold an array yet. */
export function withoutIdleFills(binder: Binder, body: BoundBlock): BoundBlock {
  if (!binder.has("fox2")) return body;
  const arrivals = new ArrayArrivals(body);
  let assignments = 0;
  const leave = (node: Bound): Bound =>
    node.kind === "assignment" && arrivals.isIdle(assignments++)
      ? { ...node, value: filledValue(node.value) ?? node.value }
      : node;
  return visitBlock(body, { expression: { leave } });
}
