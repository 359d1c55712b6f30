import { type SourceMember } from "../../../binding/declarations/members/member-table.js";
import { SourceProperty } from "../../../binding/declarations/members/source-property.js";
import {
  forEachNode,
  type ConstructorCall,
  type ConstructorCalls,
} from "../../../binding/declarations/routines/constructor-calls.js";
import {
  initializedFieldsOf,
  isDeferred,
  isOnlyEmptied,
  libraryBase,
  sourceLineage,
} from "../../../binding/declarations/routines/constructor-chains.js";
import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import type * as cs from "../../../csharp/tree/index.js";
import { constructorNotSkipped, constructorOrderChanged } from "../../../diagnostics/catalogue/declarations.js";
import type { Expression } from "../../../syntax/tree/index.js";
import type { BodyNode } from "../../../syntax/walk.js";
import type { FileContext } from "../../file-context.js";
import { hasEmptyConstructor } from "./prepared/idle-calls.js";
import type { PreparedConstructor } from "./prepared/prepared-constructor.js";

function variableName(target: Expression | undefined): string | undefined {
  if (target?.kind === "name" || (target?.kind === "member" && target.target?.kind === "self")) return target.name.text;
  return target?.kind === "index" ? variableName(target.target) : undefined;
}

/** The variables and fields, in lower case, that code before token `end` declares or may change. */
function writtenBefore(body: BodyNode, end: number): Set<string> {
  const written = new Set<string>();
  const add = (name: string | undefined): void => void (name && written.add(name.toLowerCase()));
  forEachNode(body, (node) => {
    if (node.start >= end) return;
    if (node.kind === "assignment") add(variableName(node.target));
    else if (node.kind === "postfix" || (node.kind === "prefix" && /^(@|\+\+|--)$/.test(node.operator))) {
      add(variableName(node.operand));
    } else if (node.kind === "call") {
      for (const { modifier, value, declares } of node.arguments)
        if (modifier) add(declares?.name.text ?? variableName(value));
    } else if (node.kind === "local") for (const { name } of node.variables) add(name.text);
    else if (node.kind === "is") add(node.variable?.text);
  });
  return written;
}

/** The initial values that stay on their declarations: of an AUTO property, and of a field under an `#if`. */
function isInitializedEarly(member: SourceMember): boolean {
  if (member.kind === "field")
    return initializedFieldsOf(member.owner).includes(member) && !isDeferred(member) && !isOnlyEmptied(member);
  return (
    member instanceof SourceProperty &&
    !member.isStatic &&
    "initializer" in member.syntax &&
    !!member.syntax.initializer
  );
}

/** For a SUPER() that stays in its place: warns of what still runs first, such as a library's constructor. */
export function reportEarlyEffects(file: FileContext, method: SourceMethod, { calls }: ConstructorCalls): void {
  const { call } = calls.at(-1) as ConstructorCall;
  const library = libraryBase(method.owner);
  if (library && !hasEmptyConstructor(library)) {
    file.report(
      call.start,
      constructorOrderChanged(`The constructor of '${library.name}' runs before the statements above this call`),
    );
  }
  const lineage = sourceLineage(method.owner);
  for (const key of writtenBefore(method.syntax.body as BodyNode, call.start)) {
    const field = lineage.flatMap((type) => type.declaredWithName(key)).find((member) => member.owner !== method.owner);
    if (!field || !isInitializedEarly(field)) continue;
    file.report(
      call.start,
      constructorOrderChanged(
        `In X# this call resets '${field.sourceName}' to its initial value; in C# it keeps the value assigned above`,
      ),
    );
  }
}

function describe(statement: cs.Statement): string {
  const callee = statement.kind === "expression" && statement.expression.kind === "call" && statement.expression.callee;
  if (callee && (callee.kind === "name" || callee.kind === "member")) return `the call of '${callee.name}'`;
  return statement.sourceLine === undefined ? "the statements" : `line ${statement.sourceLine}`;
}

/** Warns about what a constructor that has to call `callee`'s first does in another order than in X#. */
export function reportPreparedOrder(
  file: FileContext,
  at: number,
  callee: string,
  prepared: PreparedConstructor,
): void {
  const fields = prepared.postponedFields.map(({ name }) => `'${name}'`).join(", ");
  const overtaken = new Set([...(fields ? [`the assignment to ${fields}`] : []), ...prepared.postponed.map(describe)]);
  if (overtaken.size > 0) {
    const list = new Intl.ListFormat("en").format(overtaken);
    file.report(at, constructorOrderChanged(`The constructor of '${callee}' runs before ${list} above this call`));
  }
  if (prepared.mayBeSkipped) file.report(at, constructorNotSkipped(callee));
}

/** Warns when a structure's late SELF(...) may discard a field that X# would keep. */
export function reportLostFields(
  file: FileContext,
  { owner, syntax }: SourceMethod,
  { calls }: ConstructorCalls,
): void {
  const { call } = calls[0] as ConstructorCall;
  const keys = [...writtenBefore(syntax.body as BodyNode, call.start)];
  const [field] = keys.flatMap((key) => owner.declaredWithName(key)).filter(({ isStatic }) => !isStatic);
  if (field)
    file.report(
      call.start,
      constructorOrderChanged(`In C# this call discards the value assigned to '${field.sourceName}' above`),
    );
}
