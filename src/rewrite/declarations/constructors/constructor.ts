import { BindError } from "../../../binding/bind-error.js";
import type { BoundRoutine } from "../../../binding/bound-code.js";
import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import {
  findConstructorCalls,
  type ConstructorCalls,
} from "../../../binding/declarations/routines/constructor-calls.js";
import { canDeferConstruction, isSplit } from "../../../binding/declarations/routines/constructor-chains.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { constructorNotExpressible } from "../../../diagnostics/catalogue/declarations.js";
import type { Refined } from "../../../refine/refined-code.js";
import type { Method } from "../../../symbols/index.js";
import { rewriteBody, impliedBaseCall, type RewrittenBody } from "../../body.js";
import type { LateChain } from "../../body-context.js";
import type { FileContext } from "../../file-context.js";
import { withLateInitializers } from "../members/late-initializers.js";
import { methodHeader, signatureTypes } from "../members/method.js";
import { forwardedArguments } from "../members/signature.js";
import { unsafeModifier, visibilityModifiers } from "../modifiers.js";
import { apart, type Rewritten } from "../rewritten.js";
import { reportEarlyEffects, reportLostFields, reportPreparedOrder } from "./constructor-order.js";
import {
  splitConstructor,
  callInPlace,
  constructionCall,
  deferringChain,
  withoutEmptyCalls,
} from "./deferred-construction.js";
import { ChainMarkers } from "./prepared/chain-markers.js";
import { prepareConstructor, type PreparedConstructor } from "./prepared/prepared-constructor.js";

// C# calls another constructor before the body; X# wherever the body says. This picks the way to keep that order.

interface Constructor {
  readonly file: FileContext;
  readonly method: SourceMethod;
  readonly bound: Refined<BoundRoutine>;
  readonly header: cs.MethodDeclaration;
  readonly found: ConstructorCalls;
}

interface ConstructorBody extends RewrittenBody {
  readonly trailing: readonly cs.Comment[];
}

function asBlock(body: cs.Block | cs.Expression): cs.Block {
  return body.kind === "block" ? body : build.block([build.statement(body)]);
}

/** For a structure, `this = new(...)` runs another constructor at any point. */
function replaceSelf(_: Method, args: readonly cs.Argument[]): cs.Expression {
  return build.assign(build.token("this"), { kind: "new", arguments: args });
}

/** A constructor that calls a library's after other statements. */
function rewritePrepared({ file, method, bound, header, found }: Constructor): Rewritten {
  const { syntax, owner } = method;
  const at = found.calls[0]?.call.start ?? syntax.start;
  const markers = new ChainMarkers();
  const rewritten = rewriteBody(file, bound, syntax, markers.mark);
  const trailing = file.comments.take(syntax.start + 1, syntax.end);
  const [call] = markers.calls.values();
  const prepare = (callee: string): PreparedConstructor => {
    const prepared = prepareConstructor(file, method, asBlock(rewritten.body), markers);
    if (!prepared) throw new BindError(at, constructorNotExpressible(callee));
    reportPreparedOrder(file, at, callee, prepared);
    return prepared;
  };
  // Without a call, the statement has its own error.
  const { chain, body = rewritten.body, helper } = call ? prepare(call.constructor.owner.name) : {};
  const unsafe = unsafeModifier(file, rewritten.usesPointers, signatureTypes(method));
  const helpers = helper ? [apart({ ...helper, modifiers: [...helper.modifiers, ...unsafe] })] : [];
  const constructor = {
    ...header,
    modifiers: [...header.modifiers, ...unsafe],
    chain,
    body: chain?.keyword !== "this" ? withLateInitializers(owner, body) : body,
    trailing,
  };
  return { fields: rewritten.staticFields, nodes: [constructor, ...helpers] };
}

/** With `inPlace`, the calls of other constructors stay where they are. `chain` includes the call that X# supplies. */
function rewriteConstructorBody(
  { file, method, bound, found }: Constructor,
  inPlace?: LateChain,
  baseCall?: (chain: RewrittenBody["chain"]) => cs.Statement[],
): ConstructorBody {
  const { owner, syntax, isStatic } = method;
  const rewritten = rewriteBody(file, bound, syntax, inPlace);
  const trailing = file.comments.take(syntax.start + 1, syntax.end);
  const chain = rewritten.chain ?? impliedBaseCall(file, method);
  const block = inPlace && withoutEmptyCalls(asBlock(rewritten.body));
  const kept = block ? { ...block, statements: [...(baseCall?.(chain) ?? []), ...block.statements] } : rewritten.body;
  const initializesFields = !isStatic && found.calls.every(({ target }) => target === "super");
  const body = initializesFields ? withLateInitializers(owner, kept) : kept;
  return { ...rewritten, body, trailing, chain };
}

function rewriteWhole(constructor: Constructor, inPlace?: LateChain): Rewritten {
  const { file, method, header } = constructor;
  const { body, chain, trailing, staticFields: fields, usesPointers } = rewriteConstructorBody(constructor, inPlace);
  const modifiers = [...header.modifiers, ...unsafeModifier(file, usesPointers, signatureTypes(method))];
  const defersBase = inPlace && isSplit(method.owner.baseType?.definition);
  return {
    fields,
    nodes: [{ ...header, modifiers, chain: defersBase ? deferringChain(method.owner, "base") : chain, body, trailing }],
  };
}

/** The body becomes a method, which a subclass can call at any point. */
function rewriteSplit(constructor: Constructor, inPlace: LateChain): Rewritten {
  const { file, method, header, found } = constructor;
  const { owner } = method;
  const baseCall = (chain: RewrittenBody["chain"]): cs.Statement[] => {
    const implied = found.calls.length === 0 && constructionCall(owner.baseType?.definition, chain?.arguments);
    return implied ? [build.statement(implied)] : [];
  };
  const { body, trailing, staticFields: fields, usesPointers } = rewriteConstructorBody(constructor, inPlace, baseCall);
  const types = signatureTypes(method);
  const forwarder = { ...header, modifiers: [...header.modifiers, ...unsafeModifier(file, false, types)] };
  const construct = { modifiers: unsafeModifier(file, usesPointers, types), body: asBlock(body), trailing };
  return { fields, nodes: splitConstructor(owner, forwarder, forwardedArguments(method.parameters), construct) };
}

export function rewriteConstructor(file: FileContext, method: SourceMethod): Rewritten {
  const { owner, syntax, isStatic } = method;
  const modifiers = isStatic ? ["static"] : visibilityModifiers(method);
  const header: cs.MethodDeclaration = {
    ...methodHeader(file, method),
    form: "constructor",
    name: owner.name,
    modifiers,
  };
  const bound = file.bound.find("routine", syntax.body);
  if (!bound) {
    const trailing = file.comments.take(syntax.start + 1, syntax.end);
    return { nodes: [{ ...header, modifiers: [...modifiers, "extern"], trailing }] };
  }
  const found = findConstructorCalls(isStatic ? undefined : syntax.body, file.program.options.switches.vo1);
  const constructor = { file, method, bound, header, found };
  const hasOwnMethod = !isStatic && isSplit(owner);
  if (!method.facts?.lateCalls.length)
    return hasOwnMethod ? rewriteSplit(constructor, callInPlace) : rewriteWhole(constructor);
  if (owner.form === "struct") {
    reportLostFields(file, method, found);
    return rewriteWhole(constructor, replaceSelf);
  }
  if (!hasOwnMethod && !canDeferConstruction(owner)) return rewritePrepared(constructor);
  reportEarlyEffects(file, method, found);
  return hasOwnMethod ? rewriteSplit(constructor, callInPlace) : rewriteWhole(constructor, callInPlace);
}
