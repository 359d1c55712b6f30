import type { BoundCode, BoundRoutine } from "../../binding/bound-code.js";
import { SourceField } from "../../binding/declarations/members/source-field.js";
import { is } from "../../binding/type-categories.js";
import type { BoundUnit, CodeKey } from "../../binding/unit/bound-unit.js";
import type { Member } from "../../symbols/index.js";
import { lineOf } from "../../syntax/locations.js";
import type { SourceUnit } from "../../syntax/tree/index.js";
import { everything, impliedCall, type FlowGraph } from "../graph.js";
import { isSourceMember, memberKey, nameOf, rootOf, typeKey } from "../keys.js";
import { gatherConstructor, gatherInitializer } from "./construction.js";
import { GraphBuilder } from "./graph-builder.js";
import { findLocalUses, noLocalUses } from "./local-uses.js";
import { Piece } from "./piece.js";
import { StatementFlow } from "./statements.js";
import { isUntyped, keptTermOf } from "./terms.js";

export interface GatheredFile {
  readonly graph: FlowGraph;
  readonly pieces: ReadonlyMap<BoundCode, Piece>;
}

/** The C# keeps both branches of an `#if`, and the bound tree has one after the other. */
function hasConditionalCode(directives: readonly number[], { syntax }: BoundRoutine): boolean {
  const spans = "start" in syntax ? [syntax] : syntax;
  return directives.some((at) => spans.some(({ start, end }) => start <= at && at <= end));
}

/** A library may call an override of its own method at any time, and an operator is called without its name. */
function entriesOf(member: Member | undefined, { shape }: BoundCode): string[] {
  const type = shape.scope.type;
  if (!member || shape.form === "constructor") return type ? [typeKey(type)] : [];
  const isImplied = !isSourceMember(rootOf(member)) || member.name.startsWith("op_");
  return [memberKey(member), nameOf(member), ...(isImplied ? [impliedCall] : [])];
}

function declareParameters(piece: Piece, routine: BoundRoutine, key: string | undefined, tracks: boolean): void {
  const { builder, variables, uses, line } = piece;
  // These are declared by the prologue.
  if (routine.argumentArray) return;
  routine.parameters.forEach((local, position) => {
    if (!isUntyped(local.type) || (local.passing ?? "value") !== "value") return;
    const isTracked = tracks && !uses.untracked.has(local);
    if (key === undefined || !is(local.type, "usual")) {
      if (isTracked)
        variables.assign(variables.declare(local, undefined, builder.openJoin(builder.unknown)), builder.unknown);
      return;
    }
    const [part, held] = [`given ${position}` as const, builder.slot(key, `held ${position}`)];
    const given = builder.slot(key, part);
    if (isTracked) variables.assign(variables.declare(local, { member: key, part }, held), given);
    else builder.give(builder.anything(tracks ? "reference" : "conditional"), key, `held ${position}`, line);
  });
}

function gatherRoutine(piece: Piece, routine: BoundRoutine, isPlain: boolean): void {
  const { builder, variables } = piece;
  const { member, form, returnType, isStatic } = routine.shape;
  const key = member && memberKey(member);
  if (key !== undefined) piece.members.add(key);
  const flow = new StatementFlow(piece, is(returnType, "usual") ? key : undefined, isPlain);
  // FoxPro's library reaches members by name wherever it handles an object: CreateObject, Init, GATHER NAME, `a.b`.
  if (routine.shape.scope.program.dialect.hasFoxLibrary)
    piece.usesByName(["methods", "variables", "constructors", "globals"], undefined);
  declareParameters(piece, routine, key, isPlain);
  flow.block({ statements: routine.prologue });
  flow.block(routine.body);
  if (routine.body.span) piece.at = routine.body.span.end - 1;
  if (variables.state.isReached || !isPlain) flow.returns(builder.nil);
  if (flow.hasFailed && key !== undefined) builder.graph.fixed.add(key);
  if (form === "constructor" && !isStatic) gatherConstructor(builder.graph, routine, isPlain);
}

function gatherValue(piece: Piece, key: CodeKey): void {
  const { code, builder } = piece;
  const { expressions } = new StatementFlow(piece, undefined, false);
  if (code.kind !== "value") return;
  expressions.walk(code.value);
  const owner = key instanceof SourceField ? key.owner : code.shape.scope.type;
  if (owner) gatherInitializer(builder.graph, code, owner);
  if (!(key instanceof SourceField) || !is(key.type, "usual")) return;
  piece.members.add(memberKey(key));
  builder.graph.initialized.add(memberKey(key));
  builder.give(keptTermOf(piece, code.value), memberKey(key), "given 0", piece.line);
}

function gatherPiece(builder: GraphBuilder, key: CodeKey, code: BoundCode, directives: readonly number[]): Piece {
  const hasVariables = code.kind === "routine" && code.locals.some(({ type }) => isUntyped(type));
  const piece = new Piece(code, builder, hasVariables ? findLocalUses(code) : noLocalUses);
  piece.inZone(entriesOf(code.shape.member, code), false, () => {
    if (code.kind === "routine") gatherRoutine(piece, code, !hasConditionalCode(directives, code));
    else gatherValue(piece, key);
  });
  piece.latest.clear();
  return piece;
}

/** Finds how values flow through a file. */
export function gatherFile(unit: SourceUnit, bound: BoundUnit, index: number, project: number): GatheredFile {
  const builder = new GraphBuilder(unit, index, project);
  const pieces = new Map<BoundCode, Piece>();
  const directives = unit.trivia
    .filter(({ kind, text }) => kind === "directive" && /^#(if|el|endif)/.test(text))
    .map(({ at }) => at);
  for (const [key, code] of bound.entries()) {
    if (code.kind === "attribute" || (code.kind === "value" && code.value.constant !== undefined)) continue;
    try {
      const piece = gatherPiece(builder, key, code, directives);
      if (piece.variables.all.size + piece.members.size > 0 || piece.hasLateAccess) pieces.set(code, piece);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // Code that is too deep to follow stays as it is, and so does every signature that it might use.
      builder.graph.usesByName.push({ reaches: everything, line: lineOf(unit, code.start), fixes: true });
    }
  }
  return { graph: builder.graph, pieces };
}
