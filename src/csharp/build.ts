import type {
  Argument,
  BinaryOperator,
  Block,
  Comment,
  Commented,
  Expression,
  Statement,
  TypeName,
} from "./tree/index.js";

export const keywordType = (keyword: string): TypeName => ({ kind: "keyword", keyword });
export const token = (text: string): Expression => ({ kind: "token", text });
export const name = (text: string): Expression => ({ kind: "name", name: text });
export const string = (value: string): Expression => ({ kind: "string", value });
export const typeExpression = (type: TypeName): Expression => ({ kind: "type", type });
export const member = (target: Expression, text: string): Expression => ({ kind: "member", target, name: text });
export const positional = (values: readonly Expression[]): Argument[] => values.map((value) => ({ value }));
export const cast = (type: TypeName, operand: Expression): Expression => ({ kind: "cast", type, operand });
export const assign = (target: Expression, value: Expression): Expression => ({ kind: "assignment", target, value });
export const statement = (expression: Expression): Statement => ({ kind: "expression", expression });
export const block = (statements: readonly Statement[]): Block => ({ kind: "block", statements });
export const returns = (value?: Expression): Statement => ({ kind: "jump", keyword: "return", value });
export const blankLine: Comment = { kind: "blank", text: "" };

/** What is left of a statement that is taken out. */
export function commentsOf({ leading = [], trailing = [] }: Commented): Statement {
  return { kind: "nothing", leading: [...leading, ...trailing] };
}

export function call(callee: Expression, ...values: readonly Expression[]): Expression {
  return { kind: "call", callee, arguments: positional(values) };
}

export function create(type: TypeName, ...values: readonly Expression[]): Expression {
  return { kind: "new", type, arguments: positional(values) };
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function local(
  type: TypeName,
  variable: string,
  initializer?: Expression,
  modifiers?: readonly string[],
): Statement {
  return { kind: "local", modifiers, type, variables: [{ name: variable, initializer }] };
}
