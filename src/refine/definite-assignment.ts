import { asWritten, type Bound, type BoundArgument, type BoundOf } from "../binding/bound.js";
import type { BoundCode } from "../binding/bound-code.js";
import type { BoundBlock, BoundStatement, BoundStatementOf, BoundVariable } from "../binding/bound-statements.js";
import type { Local } from "../binding/locals.js";
import { visitBlock, visitCode, visitExpression, visitStatement, type BoundVisitor } from "../binding/walk.js";
import { AssignmentFlow, type BranchEffect } from "./assignment-flow.js";
import { breaksOut } from "./breaks.js";
import type { Refined } from "./refined-code.js";

// X# lets a program read a local that has no value yet; C# does not. This follows C#'s rules, more cautiously, so that
// only such locals get an initializer.

interface EnclosingFunction {
  readonly outParameters: readonly Local[];
  /** For a local function: the depth of the function that declares it. */
  readonly declaredAt?: number;
}

const isOut = ({ passing }: Local): boolean => passing === "out";
const isByReference = ({ passing }: BoundArgument): boolean => passing !== undefined;

class Analysis {
  readonly needsDefault = new Set<Local>();
  readonly readsItself = new Set<Local>();
  private readonly flow = new AssignmentFlow();
  private function: EnclosingFunction = { outParameters: [] };

  /** A node that is followed here is not entered by the walker, which takes the children of the others in order. */
  private readonly visitor: BoundVisitor = {
    statement: { enter: (node) => (this.followStatement(node) === false ? undefined : node) },
    expression: { enter: (node) => (this.followExpression(node) === false ? undefined : node) },
  };

  constructor(code: BoundCode) {
    if (code.kind !== "routine") visitCode(code, this.visitor);
    else this.inFunction({ outParameters: code.parameters.filter(isOut) }, () => visitCode(code, this.visitor));
  }

  private run(node: Bound | BoundBlock | undefined): void {
    if (node && "kind" in node) visitExpression(node, this.visitor);
    else if (node) visitBlock(node, this.visitor);
  }

  private mayRun(...nodes: readonly (Bound | BoundBlock | undefined)[]): BranchEffect {
    return this.flow.branch(() => nodes.forEach((node) => this.run(node)));
  }

  private inFunction(inner: EnclosingFunction, follow: () => unknown): void {
    const outer = this.function;
    this.function = inner;
    this.flow.branch(() => {
      for (const parameter of inner.outParameters) this.flow.declare(parameter);
      follow();
      this.leaveFunction();
    });
    this.function = outer;
  }

  private leaveFunction(): void {
    if (this.flow.isReachable)
      for (const local of this.function.outParameters) if (this.flow.mayLackValue(local)) this.needsDefault.add(local);
    this.flow.isReachable = false;
  }

  private read(local: Local): void {
    // A local function can be called before the line that declares it.
    const isCaptured = local.depth <= (this.function.declaredAt ?? -1);
    if (isCaptured || this.flow.mayLackValue(local)) this.needsDefault.add(local);
  }

  /** What an assignment to `target` evaluates first. */
  private prepare(target: Bound): void {
    if (target.kind === "tuple") for (const { value } of target.elements) this.prepare(value);
    else if (target.kind !== "local") this.run(target);
  }

  private assign(target: Bound): void {
    if (target.kind === "tuple") for (const { value } of target.elements) this.assign(value);
    else if (target.kind === "local") this.flow.assign(target.local);
  }

  private followExpression(node: Bound): false | void {
    switch (node.kind) {
      case "local":
        return this.read(node.local);
      case "assignment":
        if (node.operator) this.run(node.target);
        else this.prepare(node.target);
        if (node.operator === "??") this.mayRun(node.value);
        else this.run(node.value);
        return this.assign(node.target);
      case "increment":
        this.run(node.operand);
        return this.assign(node.operand);
      case "call":
        return node.arguments.some(isByReference) && this.followCall(node.callee, node.arguments);
      case "pointerCall":
        return this.followCall(node.pointer, node.arguments);
      case "index":
      case "indexedProperty":
        return this.followCall(node.receiver, node.arguments);
      case "new":
        this.followCall(undefined, node.arguments);
        return node.initializer?.forEach((element) => this.run(element));
      case "binary":
        return this.followOperators(node);
      case "conditional":
        this.run(node.condition);
        return this.flow.join([this.mayRun(node.whenTrue), this.mayRun(node.whenFalse)]);
      case "conditionalAccess":
        this.run(node.receiver);
        return void this.mayRun(node.access);
      case "lambda":
        return this.inFunction({ outParameters: [] }, () => this.run(node.lambda.body));
      case "query":
        return this.followQuery(node);
      default:
        return false;
    }
  }

  private followCall(callee: Bound | undefined, values: readonly BoundArgument[]): void {
    this.run(callee);
    for (const { value, isMarkedOut } of values) {
      if (isMarkedOut) this.prepare(value);
      else this.run(value);
    }
    for (const { value, passing } of values) if (passing) this.assign(value);
  }

  /** A long chain leans left, so it is followed in a loop. */
  private followOperators(last: BoundOf<"binary">): void {
    const chain: BoundOf<"binary">[] = [];
    let first: Bound = last;
    for (; first.kind === "binary"; first = asWritten(first.left)) chain.push(first);
    this.run(first);
    for (const { operator, right } of chain.reverse()) {
      if (operator === "&&" || operator === "||" || operator === "??") this.mayRun(right);
      else this.run(right);
    }
  }

  /** A query runs when it is enumerated, if ever. */
  private followQuery(query: BoundOf<"query">): void {
    const enter = (node: Bound): Bound | undefined => (node === query ? undefined : (this.run(node), node));
    this.flow.branch(() => visitExpression(query, { expression: { enter } }));
  }

  private followStatement(node: BoundStatement): false | void {
    switch (node.kind) {
      case "locals":
        return node.variables.forEach((variable) => this.followVariable(variable));
      case "localFunction": {
        const inner = { outParameters: node.parameters.filter(isOut), declaredAt: node.local.depth };
        return this.inFunction(inner, () => this.run(node.body));
      }
      case "constructorCall":
        node.before.forEach((effect) => this.run(effect));
        this.followCall(undefined, node.arguments);
        return node.after.forEach((effect) => this.run(effect));
      case "if":
        return this.followIf(node);
      case "switch":
        return this.followSwitch(node);
      case "while":
        this.run(node.condition);
        return void this.mayRun(node.body);
      case "do":
        this.mayRun(node.body);
        return void this.mayRun(node.condition);
      case "for":
        this.run("kind" in node.initializer ? node.initializer : node.initializer.initializer);
        this.run(node.condition);
        this.mayRun(node.step);
        return void this.mayRun(node.body);
      case "foreach":
        this.run(node.source);
        return void this.mayRun(node.body);
      case "try": {
        const effects = [this.mayRun(node.body), ...node.catches.map(({ when, body }) => this.mayRun(when, body))];
        this.mayRun(node.finally);
        return this.flow.join(effects);
      }
      case "guarded":
        if ("kind" in node.resource) this.run(node.resource);
        else visitStatement({ kind: "locals", variables: node.resource }, this.visitor);
        return this.run(node.body);
      case "jump":
        return this.followJump(node);
      case "expressions":
      case "scope":
      case "nothing":
      case "failed":
        return false;
    }
  }

  private followVariable({ local, initializer, isImplied }: BoundVariable): void {
    // An implied local is not in scope in its initializer.
    if (local.role !== "variable" || (isImplied && initializer)) return this.run(initializer);
    this.flow.declare(local);
    if (!initializer) return;
    this.run(initializer);
    if (this.needsDefault.has(local)) this.readsItself.add(local);
    this.flow.assign(local);
  }

  private followIf({ branches, otherwise }: BoundStatementOf<"if">): void {
    const effects = branches.map(({ condition, body }, index) => {
      if (index === 0) this.run(condition);
      else this.mayRun(condition);
      return this.mayRun(body);
    });
    this.flow.join([...effects, this.mayRun(otherwise)]);
  }

  private followSwitch({ value, sections }: BoundStatementOf<"switch">): void {
    this.run(value);
    const effects: BranchEffect[] = [];
    let isCertain = sections.some((section) => !section.value && !section.pattern);
    for (const section of sections) {
      const effect = this.mayRun(section.when, section.body);
      // An empty CASE shares the body of the next.
      if (section.body.statements.length > 0 || section === sections.at(-1)) effects.push(effect);
      // An EXIT looks like a jump that leaves for good, but goes on after the SWITCH.
      isCertain &&= !breaksOut(section.body);
    }
    if (isCertain) this.flow.join(effects);
  }

  private followJump({ form, before, value }: BoundStatementOf<"jump">): void {
    before?.forEach((effect) => this.run(effect));
    this.run(value);
    if (form === "return") this.leaveFunction();
    else if (form !== "yield return") this.flow.isReachable = false;
  }
}

/** Finds the locals that need an initializer in C# and have none in X#. */
export function findUnassignedLocals(code: Refined): Refined {
  if (!code.locals.some((local) => local.role === "variable" || isOut(local))) return code;
  const { needsDefault, readsItself } = new Analysis(code);
  return { ...code, needsDefault, readsItself };
}
