import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { lineComment } from "../../rewritten.js";
import { transform } from "../../../../csharp/variables.js";

// A RETURN above SUPER() skips the base constructor, which C# cannot. The method that prepares the call tells the
// constructor through an `out` parameter whether it came to its end, and the constructor skips its own body if not.

function replaceReturns<Root>(root: Root, replace: (found: cs.Statement) => cs.Statement): Root {
  return transform(root, (node) => {
    if (node.kind === "lambda" || node.kind === "localFunction") return node;
    return node.kind === "jump" && node.keyword === "return" ? replace(node) : undefined;
  });
}

/** Whether code can return from the routine that it stands in. */
export function hasReturn(root: unknown): boolean {
  let isFound = false;
  replaceReturns(root, (found) => {
    isFound = true;
    return found;
  });
  return isFound;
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
      ...replaceReturns(steps, ({ leading, trailing, sourceLine }) => ({ ...result, leading, trailing, sourceLine })),
      set(this.flag, "true"),
      result,
    ];
  }
}
