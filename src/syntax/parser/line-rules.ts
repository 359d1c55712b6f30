import type { XSharpParser } from "../generated/XSharpParser.js";
import { XSharpParser as T } from "../generated/XSharpParser.js";
import * as declarations from "../marking/declarations.js";
import { markValue } from "../marking/expressions.js";
import type { Marker } from "../marking/marker.js";
import { markAttributes } from "../marking/signatures.js";
import * as statements from "../marking/statements.js";

function markHole(marker: Marker): void {
  markValue(marker);
  if (marker.peek().key === ",") marker.takeRest(T.IGNORED_TEXT);
}

/** Each start rule of the grammar, with the marking that prepares its line. */
export const lineRules = {
  holeLine: markHole,
  usingLine: declarations.markUsingLine,
  namespaceLine: declarations.markNamespaceLine,
  attributeLine: markAttributes,
  typeLine: declarations.markTypeLine,
  delegateLine: declarations.markRoutineLine,
  routineLine: declarations.markRoutineLine,
  importLine: declarations.markImportLine,
  ignoredLine: statements.markIgnoredLine,
  variablesLine: declarations.markVariablesLine,
  propertyLine: declarations.markPropertyLine,
  accessorLine: declarations.markAccessorLine,
  expressionLine: statements.markExpressionLine,
  localLine: statements.markLocalLine,
  memvarLine: statements.markMemvarLine,
  fieldLine: statements.markFieldLine,
  jumpLine: statements.markJumpLine,
  printLine: statements.markPrintLine,
  doLine: statements.markDoLine,
  conditionLine: statements.markConditionLine,
  caseLine: statements.markCaseLine,
  forLine: statements.markForLine,
  foreachLine: statements.markForeachLine,
  catchLine: statements.markCatchLine,
  recoverLine: statements.markRecoverLine,
  resourceLine: statements.markResourceLine,
  withLine: statements.markWithLine,
  keywordLine: statements.markKeywordLine,
  closingLine: statements.markIgnoredLine,
} satisfies Record<keyof XSharpParser & `${string}Line`, (marker: Marker) => void>;

export type LineRule = keyof typeof lineRules;
export type LineTree<Rule extends LineRule> = ReturnType<XSharpParser[Rule]>;
