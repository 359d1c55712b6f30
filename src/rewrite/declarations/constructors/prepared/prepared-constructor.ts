import { takesArgumentArray } from "../../../../binding/declarations/routines/clipper.js";
import { SourceField } from "../../../../binding/declarations/members/source-field.js";
import type { SourceMethod } from "../../../../binding/declarations/members/source-method.js";
import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { inTermsOf, type Field, type Type } from "../../../../symbols/index.js";
import type { FileContext } from "../../../file-context.js";
import { rewriteInitialValue } from "../../../value.js";
import { separateBranches, skipsCall } from "./branched-calls.js";
import { unwrap, type ChainCall, type ChainMarkers } from "./chain-markers.js";
import { dividePrelude, isPlainLocal, SelfUse } from "./constructor-prelude.js";
import { EarlyReturns, hasReturn } from "./early-returns.js";
import { isIdleCall } from "./idle-calls.js";
import { lineComment } from "../../rewritten.js";
import { assignedNames, declaredNames, mentionedNames, transform } from "../../../../csharp/variables.js";

// A library's constructor cannot be delayed. So the statements above its call move into a static method, which
// computes the first argument and hands its variables to the constructor through `out` parameters.

export interface PreparedConstructor {
  readonly chain: cs.MethodDeclaration["chain"];
  readonly body: cs.Block;
  readonly helper?: cs.MethodDeclaration;
  /** The statements above the call whose effects now follow it. */
  readonly postponed: readonly cs.Statement[];
  /** The fields that get their values after the call, and in X# before it. */
  readonly postponedFields: readonly Field[];
  /** In X#, a RETURN or an IF can skip the call. */
  readonly mayBeSkipped: boolean;
}

function firstArgumentType({ constructor, arguments: [first] }: ChainCall): Type | undefined {
  const [parameter] = constructor.parameters;
  if (!parameter || !first || first.modifier || first.name) return undefined;
  return parameter.isParams && parameter.type.kind === "array" ? parameter.type.element : parameter.type;
}

/** Whether the first statement that mentions a variable only assigns it. */
function isAssignedFirst(name: string, statements: readonly cs.Statement[]): boolean {
  const first = statements.find((statement) => mentionedNames(statement).has(name));
  const assignment =
    first?.kind === "expression" && first.expression.kind === "assignment" ? first.expression : undefined;
  return assignment?.target.kind === "name" && !assignment.operator && !mentionedNames(assignment.value).has(name);
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Gives nothing when no division of the body lets the call stand first. */
export function prepareConstructor(
  file: FileContext,
  method: SourceMethod,
  body: cs.Block,
  markers: ChainMarkers,
): PreparedConstructor | undefined {
  const { statements: unwrapped, rewrap } = unwrap(body.statements, markers);
  const isConditional = unwrapped.some((each) => skipsCall(each, markers));
  const branch = new SelfUse(method, body).freeName("branch");
  const statements = unwrapped.flatMap((each) => separateBranches(each, markers, branch));
  const index = statements.findIndex((statement) => markers.countIn(statement) > 0);
  const statement = statements[index];
  const [call, ...others] = markers.calls.values();
  if (!statement || !call || !markers.endsEveryPath(statement) || markers.countIn(statement) < markers.calls.size)
    return undefined;
  const isBranched = statement.kind === "if";
  if (isBranched && !others.every(({ constructor }) => constructor === call.constructor)) return undefined;
  const self = new SelfUse(method, build.block([body, ...statements]));
  const above = statements.slice(0, index);
  const prelude = dividePrelude(method, self, above, statement);
  const mayBeSkipped = isConditional || hasReturn(above);
  if (!prelude || (isBranched && hasReturn([above, statement]))) return undefined;
  const postponed = prelude.postponed.filter((each) => !isIdleCall(method, self, each));
  const after = rewrap(statements.slice(index + 1));
  const comments: cs.Statement = {
    kind: "nothing",
    leading: [...(statement.leading ?? []), ...(statement.trailing ?? [])],
  };
  const resultType = isBranched
    ? takesArgumentArray(call.constructor) && call.constructor.parameters[0]?.type
    : firstArgumentType(call);
  const fields = self.fieldsIn([prelude.early, statement]);
  if (!resultType || (prelude.early.length === 0 && fields.length === 0 && !isBranched)) {
    if (isBranched || call.arguments.length * (prelude.early.length + fields.length) > 0) return undefined;
    const chain =
      call.keyword === "base" && call.arguments.length === 0
        ? undefined
        : { keyword: call.keyword, arguments: call.arguments };
    return {
      chain,
      body: { ...body, statements: [...above, comments, ...after] },
      postponed: [...postponed, ...prelude.early],
      postponedFields: [],
      mayBeSkipped,
    };
  }

  const { scope, owner } = method;
  const standIn = (field: Field): string => `early${capitalized(field.name)}`;
  const withStandIns = <Root>(root: Root): Root =>
    transform(root, (node) => {
      const field = self.fieldOf(node);
      return field && { ...build.name(standIn(field)), comments: "comments" in node ? node.comments : undefined };
    });
  const assigned = assignedNames([prelude.early, statement]);
  const written = fields.filter(({ name }) => assigned.has(name));
  const copies = written.map((field) =>
    build.statement(build.assign(build.member(build.token("this"), field.name), build.name(standIn(field)))),
  );
  const otherArguments = isBranched ? [] : withStandIns(call.arguments.slice(1));
  const returns = hasReturn(prelude.early) ? new EarlyReturns(self.freeName("isPrepared")) : undefined;
  const late = returns ? [...prelude.late, returns.check, ...prelude.skippable] : prelude.late;
  const rest = [...copies, ...late, ...(isBranched ? [] : [comments]), ...after];
  // Each RETURN names the first argument, so its variables must exist from the start, as outputs do.
  const neededLater = mentionedNames([otherArguments, rest, returns && call.arguments[0]]);
  const outputs: cs.Parameter[] = [];
  let losesReference = false;
  const declarations = fields.map((field) => {
    const isOwn = field instanceof SourceField && field.owner === owner;
    const initial = isOwn
      ? rewriteInitialValue(file, field.outerScope, field.variable, field.type, false)?.value
      : undefined;
    return build.local(file.namer.typeName(field.type, scope), standIn(field), initial);
  });
  const early = [...declarations, ...withStandIns(prelude.early)].map((moved, position, all): cs.Statement => {
    const variable = moved.kind === "local" && isPlainLocal(moved) ? moved.variables[0] : undefined;
    if (moved.kind !== "local" || !variable) return moved;
    const initializer = variable.initializer ?? build.token("default");
    if (!neededLater.has(variable.name)) return { ...moved, variables: [{ ...variable, initializer }] };
    outputs.push({ name: variable.name, type: moved.type, modifiers: ["out"] });
    const isAssignedAnyway = returns
      ? hasReturn(all.slice(0, position))
      : isAssignedFirst(variable.name, all.slice(position + 1));
    if (!variable.initializer && isAssignedAnyway) {
      return { kind: "nothing", leading: [...(moved.leading ?? []), ...(moved.trailing ?? [])] };
    }
    const isAlias = initializer.kind === "prefix" && initializer.operator === "ref";
    losesReference ||= isAlias && file.program.usage.passesReferenceToConstructor(owner.name);
    const value = isAlias ? initializer.operand : initializer;
    return {
      leading: moved.leading,
      trailing: moved.trailing,
      ...build.statement(build.assign(build.name(variable.name), value)),
    };
  });
  if (losesReference || outputs.some(({ type }) => type?.kind === "keyword" && type.keyword === "var"))
    return undefined;
  const result = withStandIns(
    transform(statement, (node) => {
      const values = markers.callOf(node)?.arguments.map(({ value }) => value);
      if (!values) return undefined;
      const { leading, trailing } = isBranched ? (node as cs.Statement) : { leading: undefined, trailing: undefined };
      return { ...build.returns(isBranched ? { kind: "collection", elements: values } : values[0]), leading, trailing };
    }),
  );
  let steps = [...early, result];
  if (returns) {
    const declaredBelow = declaredNames(prelude.early.slice(prelude.early.findIndex(hasReturn)));
    const unset = outputs.map(({ name }) => name).filter((name) => declaredBelow.includes(name));
    steps = returns.helperBody(unset, early, result);
    outputs.push(returns.parameter);
  }
  const mentioned = mentionedNames(steps);
  const inputs = method.parameters
    .filter(({ name }) => mentioned.has(name))
    .map(({ name, type, passing }) => {
      const modifier = assigned.has(name) ? (passing === "out" ? "out" : "ref") : undefined;
      return { name, type: file.namer.typeName(type, scope), modifier } as const;
    });
  const position = owner.declaredWithName(".ctor").indexOf(method);
  const name = `Prepare${owner.name}${position > 0 ? position + 1 : ""}`;
  const base = call.keyword === "base" ? owner.baseType : owner.type;
  const helper: cs.MethodDeclaration = {
    kind: "method",
    form: "method",
    name,
    leading: [
      lineComment(
        `What runs before the ${call.keyword === "base" ? "base" : "other"} constructor. Returns its ${isBranched ? "arguments" : "first argument"}.`,
      ),
    ],
    modifiers: ["private", "static"],
    returnType: file.namer.typeName(base ? inTermsOf(base, resultType) : resultType, scope),
    parameters: [
      ...inputs.map(({ name, type, modifier }) => ({ name, type, modifiers: modifier && [modifier] })),
      ...outputs,
    ],
    body: build.block(steps),
  };
  const passed: cs.Argument[] = [
    ...inputs.map(({ name, modifier }) => ({ modifier, value: build.name(name) })),
    ...outputs.map(({ name }): cs.Argument => ({
      modifier: "out",
      value: { kind: "declaration", type: build.keywordType("var"), name },
    })),
  ];
  const first: cs.Argument = { value: { kind: "call", callee: build.name(name), arguments: passed } };
  const chain = { keyword: call.keyword, arguments: [first, ...otherArguments] };
  return { chain, body: { ...body, statements: rest }, helper, postponed, postponedFields: written, mayBeSkipped };
}
