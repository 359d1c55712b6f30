import type { Block, Statement } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import type { BoundBlock, BoundStatement } from "../bound-statements.js";
import { bindGuarded, bindIf, bindSwitch, bindWith } from "./branches.js";
import { bindDeconstruction, bindDynamicVariables, bindLocals } from "./declarations.js";
import { bindBreak, bindSequence, bindThrow, bindTry } from "./exceptions.js";
import { bindForEach } from "./for-each.js";
import { bindLocalFunction, declareLocalFunctions } from "./local-functions.js";
import { bindFor, bindLoopJump, bindRepeat, bindWhile } from "./loops.js";
import { bindDo, bindExpressions, bindPrint, bindReturn, bindYield } from "./simple.js";

function dispatch(binder: Binder, syntax: Statement): BoundStatement {
  switch (syntax.kind) {
    case "unparsed":
      return { kind: "failed", message: syntax.message };
    case "local":
      return bindLocals(binder, syntax);
    case "deconstruction":
      return bindDeconstruction(binder, syntax);
    case "localFunction":
      return bindLocalFunction(binder, syntax);
    case "memvars":
    case "fields":
      return bindDynamicVariables(binder, syntax);
    case "if":
      return bindIf(binder, syntax);
    case "while":
      return bindWhile(binder.inScope(), syntax);
    case "repeat":
      return bindRepeat(binder, syntax);
    case "for":
      return bindFor(binder.inScope(), syntax);
    case "foreach":
      return bindForEach(binder.inScope(), syntax);
    case "switch":
      return bindSwitch(binder, syntax);
    case "try":
      return bindTry(binder, syntax);
    case "sequence":
      return bindSequence(binder, syntax);
    case "using":
    case "fixed":
    case "lock":
      return bindGuarded(binder.inScope(), syntax);
    case "scope":
      return { kind: "scope", form: syntax.form, body: binder.bindBlock(syntax.body) };
    case "with":
      return bindWith(binder, syntax);
    case "exit":
    case "loop":
      return bindLoopJump(binder, syntax.kind);
    case "yieldBreak":
      binder.function.isIterator = true;
      return { kind: "jump", form: "yield break" };
    case "nop":
      return { kind: "nothing" };
    case "break":
      return bindBreak(binder, syntax.value);
    case "throw":
      return bindThrow(binder, syntax.value);
    case "return":
      return bindReturn(binder, syntax.value);
    case "yieldReturn":
      return bindYield(binder, syntax.value);
    case "print":
      return bindPrint(binder, syntax);
    case "do":
      return bindDo(binder, syntax);
    case "expressions":
      return bindExpressions(binder, syntax.expressions);
  }
}

/** A statement that cannot be bound costs only itself. */
function bindStatement(binder: Binder, syntax: Statement): BoundStatement {
  binder.body.at = syntax.start;
  let bound: BoundStatement;
  try {
    bound = dispatch(binder, syntax);
  } catch (error) {
    bound = { kind: "failed", error };
  }
  bound.span = syntax;
  return bound;
}

export function bindStatements(binder: Binder, block: Block): BoundBlock {
  const { at } = binder;
  declareLocalFunctions(binder, block);
  const statements = block.statements.map((statement) => bindStatement(binder, statement));
  binder.body.at = at;
  return { span: block, statements };
}
