import type { BoundBlock, BoundStatement, BoundStatementOf, BoundVariable } from "../../binding/bound-statements.js";
import { withoutParentheses, type Bound, type BoundLambda } from "../../binding/bound.js";
import { is } from "../../binding/type-categories.js";
import { nullObject } from "../facts.js";
import { anyBlock, type Term } from "../graph.js";
import { isIdle, wrappedIn } from "../typed-values.js";
import { ExpressionFlow } from "./expressions.js";
import { looksAtError } from "./handlers.js";
import { usedAsVariables } from "./local-uses.js";
import { gatherArguments, gatherConstruction } from "./member-uses.js";
import type { Piece } from "./piece.js";
import { storeInVariable } from "./stores.js";
import { isUntyped, keptTermOf } from "./terms.js";
import type { State, Variable } from "./variables.js";

type Loop = BoundStatementOf<"while"> | BoundStatementOf<"do"> | BoundStatementOf<"for"> | BoundStatementOf<"foreach">;

/** Where the jumps of the nearest loop or SWITCH come from. */
interface Exits {
  readonly breaks: State[];
  readonly continues: State[];
}

/** Follows the values of variables through the statements of one routine. */
export class StatementFlow {
  readonly expressions: ExpressionFlow;
  hasFailed = false;
  private exits: Exits | undefined;

  /** `resultKey` is that of the member whose USUAL result RETURN gives. Without `tracksLocals`, they are unknown. */
  constructor(
    private readonly piece: Piece,
    private resultKey: string | undefined,
    private readonly tracksLocals: boolean,
  ) {
    this.expressions = new ExpressionFlow(piece, (lambda) => this.lambda(lambda));
  }

  block({ statements }: BoundBlock): void {
    for (const statement of statements) this.statement(statement);
  }

  returns(value: Term): void {
    if (this.resultKey !== undefined) this.piece.builder.give(value, this.resultKey, "result", this.piece.line);
  }

  private statement(node: BoundStatement): void {
    const { piece, expressions } = this;
    if (node.span) piece.at = node.span.start;
    switch (node.kind) {
      case "locals":
        return node.variables.forEach((variable) => this.declare(variable));
      case "localFunction":
        return this.lambda(node);
      case "expressions":
        return node.expressions.forEach((effect) => expressions.effect(effect));
      case "constructorCall":
        return this.constructorCall(node);
      case "if":
        return this.branches(node);
      case "while":
      case "do":
      case "for":
      case "foreach":
        return this.loop(node);
      case "switch":
        return this.switch(node);
      case "try":
        return this.try(node);
      case "guarded":
        if ("kind" in node.resource) expressions.walk(node.resource);
        else for (const { initializer } of node.resource) if (initializer) expressions.walk(initializer);
        return this.block(node.body);
      case "scope":
        piece.isChecked ||= node.form === "checked";
        return this.block(node.body);
      case "jump":
        return this.jump(node);
      default:
        this.hasFailed ||= node.kind === "failed";
    }
  }

  private constructorCall(node: BoundStatementOf<"constructorCall">): void {
    for (const step of [...node.before, ...node.arguments.map(({ value }) => value), ...node.after])
      this.expressions.walk(step);
    this.expressions.fixVariables(usedAsVariables(node));
    if (node.isBase) gatherConstruction(this.piece, node.constructor.owner, node.arguments);
    else gatherArguments(this.piece, node.constructor, node.arguments);
  }

  private track({ local }: BoundVariable): Variable | undefined {
    const { builder, variables, uses, code, line } = this.piece;
    const known = variables.all.get(local);
    if (known || !isUntyped(local.type) || local.constant !== undefined || local.role === "temporary") return known;
    const held = builder.openJoin();
    const facts = { name: local.name, routine: code.shape.name, line, held };
    const subject = is(local.type, "usual") ? builder.graph.locals.push(facts) - 1 : undefined;
    if (this.tracksLocals && !uses.untracked.has(local)) return variables.declare(local, subject, held);
    builder.flow(builder.anything(this.tracksLocals ? "reference" : "conditional"), held);
    return undefined;
  }

  private declare(declared: BoundVariable): void {
    const { piece } = this;
    const { local, initializer } = declared;
    const variable = this.track(declared);
    if (variable) {
      const empty = is(local.type, "usual") ? piece.builder.nil : piece.builder.constant(nullObject);
      if (initializer) piece.variables.set(variable, empty);
      else storeInVariable(piece, variable, empty);
      if (local.survivesPasses) piece.variables.set(variable, variable.given);
    }
    if (!initializer) return;
    this.expressions.walk(initializer);
    if (variable) storeInVariable(piece, variable, keptTermOf(piece, initializer));
  }

  private lambda({ body }: Pick<BoundLambda, "body">): void {
    const { piece, exits, resultKey } = this;
    const { variables, at } = piece;
    const around = variables.state;
    variables.state = variables.copy();
    variables.depth++;
    this.exits = this.resultKey = undefined;
    piece.inZone([anyBlock], false, () => this.block(body));
    variables.depth--;
    [variables.state, this.exits, this.resultKey, piece.at] = [around, exits, resultKey, at];
  }

  private branches({ branches, otherwise }: BoundStatementOf<"if">): void {
    const { variables } = this.piece;
    const ends = branches.map(({ condition, body, span }) => {
      if (span) this.piece.at = span.start;
      const [whenTrue, whenFalse] = this.expressions.condition(condition);
      variables.state = whenTrue;
      this.block(body);
      const end = variables.state;
      variables.state = whenFalse;
      return end;
    });
    if (otherwise) this.block(otherwise);
    variables.merge([...ends, variables.state]);
  }

  private loop(node: Loop): void {
    const { piece, expressions, exits: outer } = this;
    const { variables, builder, at } = piece;
    if (node.kind === "foreach") expressions.walk(node.source);
    else if (node.kind === "for" && "kind" in node.initializer) expressions.effect(node.initializer);
    else if (node.kind === "for") this.declare(node.initializer as BoundVariable);
    const heads = [...(piece.uses.assignedInLoop.get(node) ?? [])]
      .flatMap((local) => variables.all.get(local) ?? [])
      .map((variable) => [variable, builder.add({ op: "loop", inputs: [variables.current(variable)] })] as const);
    for (const [variable, head] of heads) variables.set(variable, head);
    const exits: Exits = (this.exits = { breaks: [], continues: [] });
    const test = (condition: Bound): void => {
      const [whenTrue, whenFalse] = expressions.condition(condition);
      exits.breaks.push(whenFalse);
      variables.state = whenTrue;
    };
    if (node.kind === "foreach") exits.breaks.push(variables.copy());
    else if (node.kind !== "do") test(node.condition);
    this.block(node.body);
    variables.merge([variables.state, ...exits.continues]);
    piece.at = at;
    if (node.kind === "do") test(node.condition);
    else if (node.kind === "for") expressions.effect(node.step);
    for (const [variable, head] of heads) builder.flow(variables.current(variable), head);
    this.exits = outer;
    variables.merge(exits.breaks);
  }

  private switch({ value, sections }: BoundStatementOf<"switch">): void {
    const { variables } = this.piece;
    const outer = this.exits;
    this.expressions.walk(value);
    const exits = (this.exits = { breaks: [] as State[], continues: outer?.continues ?? [] });
    let untaken = variables.state;
    for (const { when, body } of sections) {
      variables.merge([untaken]);
      if (when) this.expressions.walk(when);
      variables.merge([untaken, variables.state]);
      untaken = variables.copy();
      this.block(body);
      // An empty section shares the next one's body.
      if (body.statements.length > 0 || body === sections.at(-1)?.body) exits.breaks.push(variables.state);
    }
    this.exits = outer;
    const isComplete = sections.some((section) => !section.value && !section.pattern);
    variables.merge(isComplete ? exits.breaks : [...exits.breaks, untaken]);
  }

  private try({ body, catches, finally: cleanUp }: BoundStatementOf<"try">): void {
    const { piece } = this;
    const { variables } = piece;
    const [before, first] = [variables.copy(), variables.assignments.length];
    if (catches.some(looksAtError)) piece.inZone([], true, () => this.block(body));
    else this.block(body);
    const ends = [variables.state];
    for (const handler of catches) {
      variables.interrupt(before, first);
      if (handler.when) this.expressions.walk(handler.when);
      this.block(handler.body);
      ends.push(variables.state);
    }
    // What a FINALLY assigns is volatile, so the states that pass through it need no change.
    if (cleanUp) {
      variables.interrupt(before, first);
      this.block(cleanUp);
    }
    variables.merge(ends);
  }

  private result(value: Bound, key: string): void {
    const { piece, expressions } = this;
    expressions.returned = { call: withoutParentheses(value), by: key };
    expressions.walk(value);
    this.returns(keptTermOf(piece, value));
    // A method that computes its result keeps it, read or not.
    const { kind } = withoutParentheses(wrappedIn(value) ?? value);
    if (kind !== "call" && kind !== "assignment" && !isIdle(value)) piece.builder.graph.read.add(key);
  }

  private jump({ form, value, before }: BoundStatementOf<"jump">): void {
    const { piece, expressions, resultKey } = this;
    for (const effect of before ?? []) expressions.effect(effect);
    if (value) {
      const isResult = form === "return" && resultKey !== undefined;
      if (isResult) this.result(value, resultKey);
      else expressions.walk(value);
    }
    if (form === "break") this.exits?.breaks.push(piece.variables.state);
    else if (form === "continue") this.exits?.continues.push(piece.variables.state);
    if (form !== "yield return") piece.variables.stop();
  }
}
