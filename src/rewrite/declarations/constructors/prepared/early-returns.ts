import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { visitStatement } from "../../../../csharp/walk.js";
import { lineComment } from "../../rewritten.js";

// A RETURN above SUPER() skips the base constructor, which C# cannot. The method that prepares the call tells the
// constructor through an `out` parameter whether it came to its end, and the constructor skips its own body if not.

/** A lambda or a local function returns only from itself. */
function replaceReturns(statement: cs.Statement, replace: (found: cs.Statement) => cs.Statement): cs.Statement {
  const enter = (node: cs.Statement): cs.Statement | undefined => {
    if (node.kind === "localFunction") return node;
    return node.kind === "jump" && node.keyword === "return" ? replace(node) : undefined;
  };
  return visitStatement(statement, { statement: { enter }, expression: { enter: (node) => node } });
}

/** Whether code can return from the routine that it stands in. */
export function hasReturn(code: cs.Statement | readonly cs.Statement[]): boolean {
  return [code].flat().some((statement) => replaceReturns(statement, build.commentsOf) !== statement);
}

function set(name: string, token: string): cs.Statement {
  return build.statement(build.assign(build.name(name), build.token(token)));
}

export class EarlyReturns {
  constructor(private readonly flag: string) {}

  get parameter(): cs.Parameter {
    return { name: this.flag, type: build.keywordType("bool"), modifiers: ["out"] };
  }

  /** For the constructor. */
  get check(): cs.Statement {
    const condition: cs.Expression = { kind: "prefix", operator: "!", operand: build.name(this.flag) };
    const leading = [lineComment("X# skipped the other constructor here; C# has run it.")];
    return { kind: "if", branches: [{ condition, body: build.block([{ ...build.returns(), leading }]) }] };
  }

  /** `unset` are the outputs that a RETURN would leave without a value; `result` returns the first argument. */
  helperBody(unset: readonly string[], steps: readonly cs.Statement[], result: cs.Statement): cs.Statement[] {
    return [
      set(this.flag, "false"),
      ...unset.map((name) => set(name, "default")),
      ...steps.map((step) =>
        replaceReturns(step, ({ leading, trailing, sourceLine }) => ({ ...result, leading, trailing, sourceLine })),
      ),
      set(this.flag, "true"),
      result,
    ];
  }
}
