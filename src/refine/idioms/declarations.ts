import { asWritten, type Bound } from "../../binding/bound.js";
import type { BoundRoutine } from "../../binding/bound-code.js";
import type { BoundBlock, BoundStatement, BoundStatementOf, BoundVariable } from "../../binding/bound-statements.js";
import { branchAt } from "../../binding/declarations/collection/conditional-branches.js";
import type { Local } from "../../binding/locals.js";
import { isNil } from "../../binding/runtime-calls.js";
import { visitBlock } from "../../binding/walk.js";
import type { SourceUnit, Trivia } from "../../syntax/tree/index.js";
import { mapChanged, skip, type Hooks } from "../../traversal/steps.js";
import type { Refined } from "../refined-code.js";
import { LocalUses, mentions, type Use } from "./local-uses.js";
import { hasCommentsInside, triviaBetween } from "./source-trivia.js";

// X# authors declare all locals at the top. A declaration moves to an assignment that comes before every other use in
// its block: no use can then see an earlier value, not from the last pass of a loop and not in a RECOVER.

type Declaration = BoundStatementOf<"locals">;

function assignedValue(effect: Bound | BoundVariable | undefined, local: Local): Bound | undefined {
  if (!effect || !("kind" in effect) || effect.kind !== "assignment" || effect.operator) return undefined;
  const { target, value } = effect;
  return target.kind === "local" && target.local === local && !mentions(value, local) ? value : undefined;
}

function valueOf(statement: BoundStatement, local: Local): Bound | undefined {
  if (statement.kind === "for") return assignedValue(statement.initializer, local);
  const isSingle = statement.kind === "expressions" && statement.expressions.length === 1;
  return isSingle ? assignedValue(statement.expressions[0], local) : undefined;
}

function hasIdleValue({ local, initializer }: BoundVariable): boolean {
  if (local.role !== "variable" || local.isDim || local.constant !== undefined || local.hasFailed) return false;
  const value = initializer && asWritten(initializer);
  return !value || value.constant !== undefined || value.kind === "default" || isNil(value);
}

/** An empty comment only separates, and a declaration that is commented out is about itself. */
function mayDescribeLocals({ kind, text }: Trivia): boolean {
  if (kind === "blank" || kind === "directive") return false;
  return !/^\s*($|LOCAL\s+\w+\s*($|,|:=|AS\s))/i.test(text);
}

/** A local whose first value nothing depends on. */
interface Movable {
  readonly local: Local;
  readonly declaration: Declaration;
  readonly block: BoundBlock;
}

/** Only a lambda has declarations inside an expression. */
function visitBlocks({ body, locals }: BoundRoutine, block: Hooks<BoundBlock>): BoundBlock {
  const hasInnerLocals = locals.some(({ role, depth }) => role === "variable" && depth > 0);
  return visitBlock(body, { block, expression: hasInnerLocals ? undefined : skip });
}

/** A comment above a line, or after one with several locals, may be about more than one of them. */
function mayLeave(unit: SourceUnit, { span, variables, isUsing }: Declaration): boolean {
  if (!span || isUsing) return false;
  const above = triviaBetween(unit, span.start, span.start).at(-1);
  if (above && mayDescribeLocals(above)) return false;
  return variables.length === 1 || !hasCommentsInside(unit, span);
}

function findMovable(code: BoundRoutine): Movable[] {
  const found: Movable[] = [];
  const enter = (block: BoundBlock): void => {
    for (const declaration of block.statements) {
      if (declaration.kind !== "locals") continue;
      const idle = declaration.variables.filter(hasIdleValue);
      if (idle.length === 0 || !mayLeave(code.shape.scope.unit, declaration)) continue;
      for (const { local } of idle) found.push({ local, declaration, block });
    }
  };
  visitBlocks(code, { enter });
  return found;
}

class Mover {
  /** For each statement that now declares a local: that, and where it was declared if that line has gone. */
  private readonly arrivals = new Map<BoundStatement, { local: Local; from: Declaration }>();
  private readonly departed = new Set<Local>();
  private readonly uses: LocalUses;
  private readonly unit: SourceUnit;
  private readonly namesakes = new Map<string, number>();

  constructor(
    private readonly code: BoundRoutine,
    private readonly movable: readonly Movable[],
  ) {
    this.uses = new LocalUses(code.body, new Set(movable.map(({ local }) => local)));
    this.unit = code.shape.scope.unit;
    for (const { name } of code.locals) this.namesakes.set(name, (this.namesakes.get(name) ?? 0) + 1);
  }

  move(): BoundBlock {
    const { body } = this.code;
    // Whoever mends a statement that could not be translated may need any local there.
    if (this.uses.hasFailures) return body;
    for (const each of this.movable) this.plan(each);
    if (this.departed.size === 0) return body;
    const originals: BoundBlock[] = [];
    return visitBlocks(this.code, {
      enter: (block) => void originals.push(block),
      leave: (block) => this.apply(block, originals.pop() as BoundBlock),
    });
  }

  private plan({ local, declaration, block }: Movable): void {
    if (local.isCaptured && this.uses.hasLocalFunctions) return;
    const branch = branchAt(this.unit, declaration.span?.start ?? 0);
    const isInSameBranch = ({ span }: BoundStatement): boolean => !!span && branchAt(this.unit, span.start) === branch;
    const places = this.placesIn(block, local);
    if (!places?.every(isInSameBranch)) return;
    if (places.length === 0 && hasCommentsInside(this.unit, declaration.span ?? { start: 0, end: 0 })) return;
    this.departed.add(local);
    local.survivesPasses = false;
    for (const place of places) this.arrivals.set(place, { local, from: declaration });
  }

  /** The statements that can declare a local for all its uses in a block. A local that nothing uses needs none. */
  private placesIn(block: BoundBlock, local: Local): BoundStatement[] | undefined {
    const uses = this.uses.of(local, block);
    const [first] = uses;
    if (!first) return [];
    // A closure or a pointer can outlive an inner block.
    const inner = local.isCaptured || local.isAddressed ? undefined : this.placesInside(uses, local);
    if (inner && (inner.length === 1 || this.namesakes.get(local.name) === 1)) return inner;
    return first.statement.kind === "expressions" && valueOf(first.statement, local) ? [first.statement] : undefined;
  }

  private placesInside(uses: readonly Use[], local: Local): BoundStatement[] | undefined {
    const places: BoundStatement[] = [];
    for (const { statement, isDirect, blocks } of uses) {
      const isCounter = statement.kind === "for" && valueOf(statement, local) !== undefined;
      if (isDirect && !isCounter) return undefined;
      for (const found of isCounter ? [[statement]] : blocks.map((block) => this.placesIn(block, local))) {
        if (!found) return undefined;
        places.push(...found);
      }
    }
    return places;
  }

  /** `block` is `original` with its inner blocks done, so their statements pair up. */
  private apply(block: BoundBlock, original: BoundBlock): BoundBlock {
    const statements = mapChanged(block.statements, (statement, i) => {
      const arrival = this.arrivals.get(original.statements[i] as BoundStatement);
      return arrival ? this.declaring(statement, arrival.local, arrival.from) : this.withoutDeparted(statement);
    });
    return statements === block.statements ? block : { ...block, statements };
  }

  private declaring(statement: BoundStatement, local: Local, { span, variables }: Declaration): BoundStatement {
    const variable = { local, initializer: valueOf(statement, local) };
    const movedFrom = variables.length === 1 ? span : undefined;
    return statement.kind === "for"
      ? { ...statement, initializer: variable, movedFrom }
      : { kind: "locals", variables: [variable], span: statement.span, movedFrom };
  }

  private withoutDeparted(statement: BoundStatement): BoundStatement {
    if (statement.kind !== "locals" || !statement.span) return statement;
    const variables = statement.variables.filter(({ local }) => !this.departed.has(local));
    if (variables.length === statement.variables.length) return statement;
    const { start } = statement.span;
    return variables.length > 0 ? { ...statement, variables } : { kind: "nothing", span: { start, end: start } };
  }
}

/** Declares each local where it first gets its value, and a counter in its `for`. */
export function moveDeclarations(code: Refined): Refined {
  if (code.kind !== "routine" || !code.locals.some(({ role }) => role === "variable")) return code;
  const movable = findMovable(code);
  return movable.length === 0 ? code : { ...code, body: new Mover(code, movable).move() };
}
