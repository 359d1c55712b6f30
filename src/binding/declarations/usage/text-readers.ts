import type { Expression } from "../../../syntax/tree/index.js";
import type { BodyNode } from "../../../syntax/walk.js";

const names = (list: string): ReadonlySet<string> => new Set(list.toLowerCase().split(/\s+/));

/** The runtime's functions that store or show the text of a codeblock that they are given, in lower case. */
export const readsBlockText = names(`AsString QOut QQOut OrdCreate DbCreateIndex DbCreateOrder DbSetFilter VoDbSetFilter
  DbSetRelation VoDbSetRelation OrdSetRelation Var2Char`);

/** Those that do nothing with a codeblock but evaluate it. */
export const onlyEvaluatesBlock = names(`Eval AEval AEvalA AEvalOld SEval SEvalA AScan AScanExact AScanBin AScanBinExact
  ASort ASortEx DbEval VoDbEval DbLocate VoDbLocate OrdCondSet DbSetOrderCondition`);

/** The values of which a node may read the text, going by its syntax alone. */
export function valuesShownBy(node: BodyNode): readonly (Expression | undefined)[] | undefined {
  if (node.kind === "print") return node.values;
  if (node.kind !== "call") return undefined;
  const { callee } = node;
  if (callee.kind === "member") return callee.name.text.toLowerCase() === "tostring" ? [callee.target] : undefined;
  const reads = callee.kind === "name" && readsBlockText.has(callee.name.text.toLowerCase());
  return reads ? node.arguments.map(({ value }) => value) : undefined;
}
