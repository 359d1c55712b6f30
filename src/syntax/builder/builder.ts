import type { AbstractParseTreeVisitor, ParserRuleContext } from "antlr4ng";
import type { DataTypeContext, ExpressionContext } from "../generated/XSharpParser.js";
import type { XSharpParserVisitor } from "../generated/XSharpParserVisitor.js";
import type { TokenRange } from "../marking/token-range.js";
import type { LineRule } from "../parser/line-parser.js";
import type { Expression, TypeSyntax } from "../tree/index.js";
import type { FileState } from "./file-state.js";
import { LineReader } from "./line-reader.js";
import { blockLines } from "./visitors/block-lines.js";
import { declarations } from "./visitors/declarations.js";
import { expressions } from "./visitors/expressions.js";
import { foxLines } from "./visitors/fox-lines.js";
import { lambdas } from "./visitors/lambdas.js";
import { lists } from "./visitors/lists.js";
import { primaries } from "./visitors/primaries.js";
import { properties } from "./visitors/properties.js";
import { queries } from "./visitors/queries.js";
import { routines } from "./visitors/routines.js";
import { signatures } from "./visitors/signatures.js";
import { simpleStatements } from "./visitors/simple-statements.js";
import { suffixes } from "./visitors/suffixes.js";
import { types } from "./visitors/types.js";
import { xppLines } from "./visitors/xpp-lines.js";

/** The generated visitor: a method for each rule or labelled alternative of the grammar, all of them optional. */
type GeneratedMethods = Omit<XSharpParserVisitor<unknown>, keyof AbstractParseTreeVisitor<unknown>>;

/** What a file of `visitors/` holds: the methods for one part of the grammar. */
export type VisitorPart = GeneratedMethods & ThisType<Builder>;

/** `Required` makes a rule without a method a compile error. */
const visitor = {
  ...blockLines,
  ...declarations,
  ...expressions,
  ...foxLines,
  ...lambdas,
  ...lists,
  ...primaries,
  ...properties,
  ...queries,
  ...routines,
  ...signatures,
  ...simpleStatements,
  ...suffixes,
  ...types,
  ...xppLines,
} satisfies Required<GeneratedMethods>;

type Visitor = typeof visitor;

/** What the visitor makes of a line. */
export type Line<Rule extends LineRule> = ReturnType<Visitor[`visit${Capitalize<Rule>}`]>;

class VisitingReader extends LineReader {
  /**
   * Parses and visits the next line, and moves past it even if that fails.
   * @throws SyntaxFailure
   */
  read<Rule extends LineRule>(rule: Rule): Line<Rule> {
    return this.visit(this.parse(rule));
  }

  /** Calls the method for the alternative that the node was parsed by. */
  visit<Result>(node: ParserRuleContext): Result {
    return node.accept(this as unknown as XSharpParserVisitor<Result>) as Result;
  }

  /** Like `visit`, for what can be nested without end. */
  private visitNested<Result>(node: ParserRuleContext): Result {
    this.enter(node.start!.start);
    const result = this.visit<Result>(node);
    this.leave();
    return result;
  }

  /** The generated nodes type all their parts as optional. This is for one that the rule requires. */
  expression(node: ExpressionContext | undefined): Expression {
    return this.visitNested(node!);
  }

  optionalExpression(node: ExpressionContext | undefined): Expression | undefined {
    return node && this.expression(node);
  }

  type(node: DataTypeContext | undefined): TypeSyntax {
    return this.visitNested(node!);
  }

  optionalType(node: DataTypeContext | undefined): TypeSyntax | undefined {
    return node && this.type(node);
  }

  /** A builder for code inside the current line: a lambda's body, or a string. */
  inner(range: TokenRange, start: number): Builder {
    return createBuilder(this.file, range, start, this.depth + 1);
  }
}

Object.assign(VisitingReader.prototype, visitor);

/** Reads lines, and turns their parse trees into nodes of the X# tree. `blocks/` nests them. */
export interface Builder extends VisitingReader, Visitor {}

export function createBuilder(file: FileState, range: TokenRange, start: number, depth: number): Builder {
  return new VisitingReader(file, range, start, depth) as Builder;
}
