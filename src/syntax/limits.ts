/** Brackets, blocks, types and operators inside one another, all counted together. */
export const maximumNesting = 200;

/** Rules of the grammar inside one another. A level of nesting takes up to six; this keeps the parser within its stack. */
export const maximumRuleDepth = 6 * maximumNesting;

/** Member accesses, calls and indexes on one operand. */
export const maximumChain = 1_000;

/** Operands of one expression, such as the terms of a concatenation. */
export const maximumOperands = 20_000;

/** Pairs of attribute brackets on one declaration. They may have lines of their own, so this bounds the look-ahead. */
export const maximumAttributeBlocks = 100;
