import type { Bound, BoundArgument, BoundOf } from "../binding/bound.js";
import type { BoundStatement } from "../binding/bound-statements.js";
import type { SolutionUsage } from "../binding/declarations/usage/solution-usage.js";
import { onlyEvaluatesBlock, readsBlockText } from "../binding/declarations/usage/text-readers.js";
import { mayBeField } from "../binding/dynamic-variables.js";
import type { Local } from "../binding/locals.js";
import { isRuntimeFunction } from "../binding/names/libraries.js";
import { is } from "../binding/type-categories.js";
import { visitBlock, visitCode } from "../binding/walk.js";
import type { Refined } from "./refined-code.js";

// A codeblock knows its source text, which an index or filter stores and AsString() shows. Repeating every block in a
// string would double the C#, so the text stays only where it may be read.

/** The literal with the text, which also identifies the block when a pass copies its node. */
function textOf(node: Bound): Bound | undefined {
  return node.kind === "new" && node.created && is(node.type, "codeblock") ? node.arguments[1]?.value : undefined;
}

/** A block, by its text, or a local that may hold one. */
type Origin = Bound | Local;

/** Where the value of an expression comes from. */
function originsOf(node: Bound): Origin[] {
  if (node.kind === "local") return [node.local];
  if (node.kind === "convert" || node.kind === "parenthesized") return originsOf(node.operand);
  if (node.kind === "conditional") return [...originsOf(node.whenTrue), ...originsOf(node.whenFalse)];
  if (node.kind === "assignment") return originsOf(node.value);
  const text = textOf(node);
  return text ? [text] : [];
}

class TextUses {
  /** Those whose text is read. */
  readonly read = new Set<Origin>();
  /** The blocks that go straight to a function that only evaluates them. */
  readonly evaluated = new Set<Origin>();
  private readonly stored: (readonly [Local, Bound])[] = [];

  private readonly usage: SolutionUsage;

  constructor(code: Refined) {
    this.usage = code.shape.scope.program.usage;
    if (code.kind === "value" && code.variable && this.usage.showsVariable(code.variable))
      this.add(this.read, code.value);
    visitCode(code, {
      expression: { enter: (node) => this.noteExpression(node) },
      statement: { enter: (node) => this.noteStatement(node) },
    });
    // The loop also comes to what it adds, and so follows a block from local to local.
    for (const origin of this.read)
      for (const [local, value] of this.stored) if (local === origin) this.add(this.read, value);
  }

  private add(uses: Set<Origin>, value: Bound): void {
    for (const origin of originsOf(value)) uses.add(origin);
  }

  private noteStatement(node: BoundStatement): void {
    if (node.kind !== "locals") return;
    for (const { local, initializer } of node.variables) if (initializer) this.stored.push([local, initializer]);
  }

  private noteExpression(node: Bound): void {
    if (node.kind === "assignment") this.noteStore(node.target, node.value);
    if (node.kind === "interpolated")
      for (const part of node.parts) if (typeof part !== "string") this.add(this.read, part.value);
    if (node.kind === "new" && node.type.kind === "named")
      this.noteArguments([`{${node.type.definition.name}`], node.arguments);
    if (node.kind === "call" && node.callee.kind === "method") this.noteCall(node.callee, node.arguments);
  }

  private noteStore(target: Bound, value: Bound): void {
    if (target.kind === "local") this.stored.push([target.local, value]);
    if (target.kind === "member" && this.usage.showsVariable(target.member.originalName ?? target.member.name))
      this.add(this.read, value);
  }

  private noteArguments(keys: readonly string[], values: readonly BoundArgument[]): void {
    values.forEach(({ value }, i) => {
      if (originsOf(value).length > 0 && keys.some((key) => this.usage.showsArgument(key, i)))
        this.add(this.read, value);
    });
  }

  private noteCall({ member, receiver }: BoundOf<"method">, values: readonly BoundArgument[]): void {
    const key = (member.originalName ?? member.name).toLowerCase();
    const lateName = key === "latecall" ? values[1]?.value.constant : undefined;
    if (key === "tostring" && receiver) this.add(this.read, receiver);
    else if (typeof lateName === "string") this.noteArguments([`:${lateName}`], values.slice(2));
    else if (!isRuntimeFunction(member)) this.noteArguments([key, `:${key}`], values);
    else if (readsBlockText.has(key)) for (const { value } of values) this.add(this.read, value);
    else if (onlyEvaluatesBlock.has(key)) for (const { value } of values) this.add(this.evaluated, value);
  }
}

/**
 * Whether a block could serve as the key of an index, wherever it is passed. It reads a field, or it calls a function
 * that could and uses nothing that a macro, which is compiled from the stored text, cannot reach.
 */
function couldBeKey({ arguments: [first] }: BoundOf<"new">): boolean {
  if (first?.value.kind !== "lambda") return false;
  const { parameters, body, isExpression } = first.value.lambda;
  if (parameters?.length) return false;
  const found = { field: false, function: false, context: false };
  const enter = (node: Bound): void => {
    found.field ||= mayBeField(node);
    found.function ||= node.kind === "method" && node.member.owner.name.endsWith("Functions");
    found.context ||= ["local", "self", "base", "assignment", "increment"].includes(node.kind);
  };
  visitBlock(body, { expression: { enter } });
  return found.field || (isExpression && found.function && !found.context);
}

export function dropUnreadBlockTexts(code: Refined): Refined {
  if (!code.hasCodeblocks) return code;
  const { read, evaluated } = new TextUses(code);
  const leave = (node: Bound): Bound | undefined => {
    const text = textOf(node);
    if (!text || node.kind !== "new" || read.has(text)) return undefined;
    return !evaluated.has(text) && couldBeKey(node) ? undefined : { ...node, arguments: node.arguments.slice(0, 1) };
  };
  return visitCode(code, { expression: { leave } });
}
