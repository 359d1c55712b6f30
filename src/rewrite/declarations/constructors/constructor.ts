import { BindError } from "../../../binding/bind-error.js";
import { findConstructorCalls } from "../../../binding/declarations/routines/constructor-calls.js";
import {
  canDeferConstruction,
  constructionMethodName,
  constructionVisibility,
  isSplit,
} from "../../../binding/declarations/routines/constructor-chains.js";
import { isExternal } from "../../../binding/declarations/routines/routine-forms.js";
import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { constructorNotExpressible } from "../../../diagnostics/catalogue/declarations.js";
import type { Method } from "../../../symbols/index.js";
import { rewriteBody } from "../../body.js";
import type { FileContext } from "../../file-context.js";
import { ChainMarkers } from "./prepared/chain-markers.js";
import { reportEarlyEffects, reportLostFields, reportPreparedOrder } from "./constructor-order.js";
import { callInPlace, constructionCall, deferringChain, withoutEmptyCalls } from "./deferred-construction.js";
import { impliedBaseCall } from "../../../binding/unit/implied-base-call.js";
import { withLateInitializers } from "../members/late-initializers.js";
import { methodHeader, routineOf, signatureTypes } from "../members/method.js";
import { unsafeModifier, visibilityModifiers } from "../modifiers.js";
import { prepareConstructor } from "./prepared/prepared-constructor.js";
import { apart, type Rewritten } from "../rewritten.js";
import { forwardedArguments } from "../members/signature.js";

function asBlock(body: cs.Block | cs.Expression): cs.Block {
  return body.kind === "block" ? body : build.block([build.statement(body)]);
}

/** A structure can be constructed anew at any point. */
function replaceSelf(_: Method, args: readonly cs.Argument[]): cs.Expression {
  return build.assign(build.token("this"), { kind: "new", arguments: args });
}

/** A constructor that calls a library's after other statements. `at` is the token of the call. */
function rewritePrepared(
  file: FileContext,
  method: SourceMethod,
  node: cs.MethodDeclaration,
  at = method.syntax.start,
): Rewritten {
  const { syntax, owner } = method;
  const markers = new ChainMarkers();
  const rewritten = rewriteBody(file, { ...routineOf(method), lateChain: markers.mark }, syntax.body ?? []);
  const trailing = file.comments.take(syntax.start + 1, syntax.end);
  const [call] = markers.calls.values();
  const callee = (call?.constructor.owner ?? owner.baseType?.definition ?? owner).name;
  // Without a call, the statement has its own error.
  const prepared = call && prepareConstructor(file, method, asBlock(rewritten.body), markers);
  if (call && !prepared) throw new BindError(at, constructorNotExpressible(callee));
  if (prepared) reportPreparedOrder(file, at, callee, prepared);
  const { chain, body = rewritten.body, helper } = prepared ?? {};
  const unsafe = unsafeModifier(file, rewritten.usesPointers, signatureTypes(method));
  const helpers = helper ? [apart({ ...helper, modifiers: [...helper.modifiers, ...unsafe] })] : [];
  const constructor = {
    ...node,
    modifiers: [...node.modifiers, ...unsafe],
    chain,
    body: chain?.keyword !== "this" ? withLateInitializers(owner, body) : body,
    trailing,
  };
  return { fields: rewritten.staticFields, nodes: [constructor, ...helpers] };
}

export function rewriteConstructor(file: FileContext, method: SourceMethod): Rewritten {
  const { owner, syntax, isStatic } = method;
  const node: cs.MethodDeclaration = { ...methodHeader(file, method), form: "constructor", name: owner.name };
  const modifiers = isStatic ? ["static"] : visibilityModifiers(method);
  if (!syntax.body || isExternal(syntax)) {
    return {
      nodes: [
        { ...node, modifiers: [...modifiers, "extern"], trailing: file.comments.take(syntax.start + 1, syntax.end) },
      ],
    };
  }
  const found = findConstructorCalls(isStatic ? undefined : syntax.body, file.program.options.switches.vo1);
  const isLate = (method.facts?.lateCalls.length ?? 0) > 0;
  const hasOwnMethod = !isStatic && isSplit(owner);
  const isStructure = owner.form === "struct";
  const staysInPlace = hasOwnMethod || (isLate && (isStructure || canDeferConstruction(owner)));
  if (isLate && !staysInPlace) return rewritePrepared(file, method, { ...node, modifiers }, found.calls[0]?.call.start);
  if (isLate) (isStructure ? reportLostFields : reportEarlyEffects)(file, method, found);
  const inPlace = isStructure ? replaceSelf : callInPlace;
  const routine = { ...routineOf(method), lateChain: staysInPlace ? inPlace : undefined };
  const { body: written, chain, staticFields: fields, usesPointers } = rewriteBody(file, routine, syntax.body);
  const trailing = file.comments.take(syntax.start + 1, syntax.end);
  const kept = staysInPlace ? withoutEmptyCalls(asBlock(written)) : written;
  const initializesFields = !isStatic && found.calls.every(({ target }) => target === "super");
  const body = initializesFields ? withLateInitializers(owner, kept) : kept;
  const base = owner.baseType?.definition;
  const supplied =
    isStatic || found.calls.length > 0 ? undefined : impliedBaseCall(file, method.scope, owner, syntax.name.start);
  const types = signatureTypes(method);
  if (!hasOwnMethod) {
    node.chain = staysInPlace && isSplit(base) ? deferringChain("base") : (chain ?? supplied);
    node.modifiers = [...modifiers, ...unsafeModifier(file, usesPointers, types)];
    return { fields, nodes: [{ ...node, body, trailing }] };
  }
  const name = constructionMethodName(owner);
  const implied = found.calls.length === 0 ? constructionCall(base, supplied?.arguments) : undefined;
  const statements = [...(implied ? [build.statement(implied)] : []), ...asBlock(body).statements];
  const construct: cs.MethodDeclaration = {
    kind: "method",
    form: "method",
    name,
    modifiers: [...constructionVisibility(owner), ...unsafeModifier(file, usesPointers, types)],
    returnType: build.keywordType("void"),
    parameters: node.parameters.map((parameter) => ({ ...parameter, attributes: [], comments: undefined })),
    body: { ...asBlock(body), statements },
    trailing,
  };
  node.modifiers = [...modifiers, ...unsafeModifier(file, false, types)];
  node.chain = deferringChain("this");
  node.body = { kind: "call", callee: build.name(name), arguments: forwardedArguments(method.parameters) };
  return { fields, nodes: [node, apart(construct)] };
}
