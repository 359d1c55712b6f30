/** Each is far above what real code needs, and low enough to refuse a runaway within seconds. */
export const limits = {
  includeDepth: 64,
  includesPerFile: 10_000,
  conditionalDepth: 200,
  /** Of optional clauses in a rule, of parentheses in an `#if`, and of defines and commands that yield others. */
  nesting: 256,
  rewritesPerLine: 20_000,
  tokensPerLine: 200_000,
  /** Tokens that are read from headers, matched or produced, for one source file. */
  stepsPerFile: 20_000_000,
  /** Tokens that one source file may grow by. */
  addedTokensPerFile: 2_000_000,
} as const;
