import type { LineHead } from "../../marking/line-heads.js";

/** The lines that divide and close one kind of block, as in grammar/XSharpBlocks.g4. */
export interface BlockShape {
  /** The closing line, as a message names it. */
  readonly closer: string;
  /** The keywords that may follow END, with `""` for none. ENDIF counts as `END IF`, and NEXT as `END FOR`. */
  readonly endWords: readonly string[];
  readonly dividers: readonly LineHead[];
}

export interface OpenBlock {
  readonly shape: BlockShape;
  /** The index of its first token. */
  readonly first: number;
  isClosed: boolean;
}

function shape(closer: string, endWords: readonly string[], ...dividers: LineHead[]): BlockShape {
  return { closer, endWords, dividers };
}

/** A block that `END word` or a bare END closes. */
export function endedBy(word: string, ...dividers: LineHead[]): BlockShape {
  return shape(`END ${word}`, [word, ""], ...dividers);
}

/** A declaration that only `END word` closes. */
export function endedOnlyBy(...words: string[]): BlockShape {
  return shape(`END ${words[0] ?? ""}`, words);
}

export const statementShapes = {
  if: shape("ENDIF", ["IF", ""], "elseif", "else"),
  doCase: shape("ENDCASE", ["CASE", ""], "case", "otherwise"),
  while: shape("ENDDO", ["DO", "WHILE", ""]),
  repeat: shape("UNTIL", [], "until"),
  for: shape("NEXT", ["FOR", ""]),
  foreach: shape("NEXT", ["FOR", "FOREACH", ""]),
  switch: endedBy("SWITCH", "case", "otherwise"),
  try: endedBy("TRY", "catch", "finally"),
  sequence: endedBy("SEQUENCE", "recover", "finally"),
  using: endedBy("USING"),
  fixed: endedBy("FIXED"),
  lock: endedBy("LOCK"),
  scope: shape("END", ["SCOPE", "CHECKED", "UNCHECKED", "UNSAFE", ""]),
  with: endedBy("WITH"),
  localFunction: endedOnlyBy("FUNCTION", "PROCEDURE"),
} as const;

export const functionShape = statementShapes.localFunction;
export const methodShape = endedOnlyBy("METHOD", "ACCESS", "ASSIGN", "CONSTRUCTOR", "DESTRUCTOR", "OPERATOR");
export const accessorShape = shape("END", ["GET", "SET", "INIT", "ADD", "REMOVE", ""]);
export const definedClassShape = shape("ENDDEFINE", ["DEFINE"]);
export const xppClassShape = shape("ENDCLASS", ["ENDCLASS"]);
