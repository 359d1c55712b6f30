import type { Message } from "../diagnostics/diagnostic.js";

/** Abandons the statement or member being translated. It keeps no stack: trying overloads throws many. */
export class BindError extends Error {
  constructor(
    /** The token to report. */
    readonly at: number,
    readonly problem: Message,
  ) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    super(problem.text);
    Error.stackTraceLimit = limit;
  }
}

/** The result of `bind`, or nothing if the code does not fit. */
export function attempt<Result>(bind: () => Result): Result | undefined {
  try {
    return bind();
  } catch (error) {
    if (error instanceof BindError) return undefined;
    throw error;
  }
}
