import type { Bound, BoundClause } from "../binding/bound.js";
import type { BoundCode } from "../binding/bound-code.js";
import type { BoundBlock, BoundStatement, BoundVariable } from "../binding/bound-statements.js";
import type { Local } from "../binding/locals.js";
import { visitBlock, visitCode, visitExpression, type BoundVisitor } from "../binding/walk.js";
import type { Refined } from "./refined-code.js";

// X# lets a local hide another of the same name. C# refuses that within one function, whichever is declared first.

class Scope {
  private readonly own = new Set<string>();
  /** The names declared so far in this scope and those inside it. */
  private readonly within = new Set<string>();

  /** `outer` is absent for the parameters of a function, which may hide the locals around it. */
  constructor(private readonly outer?: Scope) {}

  /** Notes a name, and tells whether C# refuses it here. */
  claim(name: string): boolean {
    const clashes = this.within.has(name) || this.isInside(name);
    this.own.add(name);
    this.note(name);
    return clashes;
  }

  private isInside(name: string): boolean {
    return this.own.has(name) || this.outer?.isInside(name) === true;
  }

  private note(name: string): void {
    this.within.add(name);
    this.outer?.note(name);
  }
}

function rangeVariables(clause: BoundClause): (Local | undefined)[] {
  return "variable" in clause ? [clause.variable, clause.kind === "join" ? clause.into : undefined] : [];
}

class ClashFinder {
  readonly clashing = new Set<Local>();
  private readonly declared = new Set<Local>();
  private readonly scopes = [new Scope()];

  private readonly visitor: BoundVisitor = {
    block: { enter: (block) => this.enterBlock(block), leave: () => this.close() },
    statement: { enter: (node) => this.enterStatement(node), leave: (node) => this.leaveStatement(node) },
    expression: { enter: (node) => this.enterExpression(node), leave: (node) => this.leaveExpression(node) },
  };

  constructor(code: BoundCode) {
    for (const { name } of code.shape.parameters) this.scopes[0]?.claim(name);
    visitCode(code, this.visitor);
  }

  private open(): void {
    this.scopes.push(new Scope(this.scopes.at(-1)));
  }

  private openFunction(parameters: readonly Local[] = []): void {
    this.scopes.push(new Scope());
    this.declare(...parameters);
  }

  private close(): void {
    this.scopes.pop();
  }

  private declare(...locals: readonly (Local | undefined)[]): void {
    for (const local of locals) {
      // Both branches of an #ifdef may declare one local.
      if (!local || local.role === "temporary" || local.role === "static" || this.declared.has(local)) continue;
      this.declared.add(local);
      if (this.scopes.at(-1)?.claim(local.name)) this.clashing.add(local);
    }
  }

  private declareVariables(variables: readonly BoundVariable[]): void {
    for (const { local } of variables) this.declare(local);
  }

  private enterBlock({ statements }: BoundBlock): void {
    this.open();
    for (const statement of statements) if (statement.kind === "localFunction") this.declare(statement.local);
  }

  /** A CASE or a CATCH. */
  private clause(local: Local | undefined, when: Bound | undefined, body: BoundBlock): void {
    this.open();
    this.declare(local);
    if (when) visitExpression(when, this.visitor);
    visitBlock(body, this.visitor);
    this.close();
  }

  private enterStatement(node: BoundStatement): BoundStatement | void {
    switch (node.kind) {
      case "locals":
        return this.declareVariables(node.variables);
      case "localFunction":
        return this.openFunction(node.parameters);
      case "while":
        return this.open();
      case "for":
        this.open();
        return this.declareVariables("kind" in node.initializer ? [] : [node.initializer]);
      case "foreach":
        this.open();
        return this.declare(node.variable.local);
      case "guarded":
        this.open();
        return this.declareVariables("kind" in node.resource ? [] : node.resource);
      case "switch":
        visitExpression(node.value, this.visitor);
        for (const { pattern, when, body } of node.sections) this.clause(pattern?.local, when, body);
        return node;
      case "try":
        visitBlock(node.body, this.visitor);
        for (const { local, when, body } of node.catches) this.clause(local, when, body);
        if (node.finally) visitBlock(node.finally, this.visitor);
        return node;
      default:
        return;
    }
  }

  private leaveStatement({ kind }: BoundStatement): void {
    if (["localFunction", "while", "for", "foreach", "guarded"].includes(kind)) this.close();
  }

  private enterExpression(node: Bound): void {
    if (node.kind === "declaration" || node.kind === "is") this.declare(node.local);
    else if (node.kind === "sequence") this.declare(...node.temporaries);
    else if (node.kind === "lambda") this.openFunction(node.lambda.parameters);
    else if (node.kind === "query") {
      this.open();
      this.declare(...node.clauses.flatMap(rangeVariables));
    }
  }

  private leaveExpression({ kind }: Bound): void {
    if (kind === "lambda" || kind === "query") this.close();
  }
}

/** Parameters never clash with one another, and lambdas use the same few names for them. */
function hasNamesakes({ locals, shape }: BoundCode): boolean {
  // The routine's own parameters come first, under their C# names.
  const own = locals.slice(shape.parameters.length);
  const parameters = [...shape.parameters, ...own.filter(({ role }) => role === "parameter")];
  const seen = new Set(parameters.map(({ name }) => name));
  return own.some(
    ({ name, role }) => role !== "temporary" && role !== "parameter" && seen.size === seen.add(name).size,
  );
}

/** A named argument goes by the new name of a local function's parameter. */
function withRenamedArguments(code: Refined, oldName: string, parameter: Local): Refined {
  let owner: Local | undefined;
  const find = (node: BoundStatement): void => {
    if (node.kind === "localFunction" && node.parameters.includes(parameter)) owner = node.local;
  };
  visitCode(code, { statement: { enter: find } });
  const leave = (node: Bound): Bound | undefined =>
    owner && node.kind === "call" && node.callee.kind === "method" && node.callee.local === owner
      ? {
          ...node,
          arguments: node.arguments.map((each) => (each.name === oldName ? { ...each, name: parameter.name } : each)),
        }
      : undefined;
  return visitCode(code, { expression: { leave } });
}

/**
 * Renames the locals whose names C# would refuse, and those that would hide a parameter that only the C# has under
 * that name: `value` in an ASSIGN, or the array of arguments.
 */
export function renameClashingLocals(code: Refined): Refined {
  const { locals, shape, names } = code;
  const own = locals.slice(shape.parameters.length).filter(({ role }) => role !== "temporary" && role !== "static");
  if (own.length === 0) return code;
  const clashing = hasNamesakes(code) ? new ClashFinder(code).clashing : undefined;
  const added = [
    shape.argumentArray,
    ...shape.parameters.flatMap(({ name, csharpName }) => (name === csharpName ? [] : csharpName)),
  ];
  let refined = code;
  for (const local of own) {
    const { name, role } = local;
    if (code.kind === "routine" && local === code.argumentArray) continue;
    const isRefused =
      role !== "parameter" && (clashing?.has(local) || shape.parameters.some((each) => each.csharpName === name));
    if (!isRefused && !added.includes(name)) continue;
    names.rename(local);
    if (role === "parameter") refined = withRenamedArguments(refined, name, local);
  }
  return refined;
}
