import { nullableElement, type Type } from "../../symbols/index.js";
import type { StatementOf, SwitchSection, VariableSyntax } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, readLocal, type Bound } from "../bound.js";
import { prefixed, type BoundSection, type BoundStatement, type BoundVariable } from "../bound-statements.js";
import { convert, toCondition } from "../conversions/convert.js";
import { contentOf } from "../conversions/steps.js";
import { asTypeOrNamespace } from "../expressions/members.js";
import { is, isEnum, isSystemNumber } from "../type-categories.js";
import { bindVariables } from "./declarations.js";
import { sharingWith } from "../fox/with-blocks.js";

export function bindIf(binder: Binder, syntax: StatementOf<"if">): BoundStatement {
  const branches = syntax.branches.map((branch) => ({
    condition: toCondition(binder, binder.bindValue(branch.condition)),
    span: branch,
    body: binder.bindBlock(branch.body),
  }));
  return { kind: "if", branches, otherwise: syntax.otherwise && binder.bindBlock(syntax.otherwise) };
}

function bindSection(binder: Binder, section: SwitchSection, type: Type): BoundSection {
  const hasOwnLabels = isSystemNumber(type) || isEnum(type) || is(type, "string");
  const named = section.value && !hasOwnLabels ? asTypeOrNamespace(binder, section.value) : undefined;
  const onlyType = named?.kind === "named" && section.value?.kind !== "typeKeyword" ? named : undefined;
  const label = section.value && !onlyType ? binder.bindValue(section.value) : undefined;
  if (label && label.constant === undefined) binder.reject("A CASE of a SWITCH needs a constant", section.start);
  const pattern = section.pattern ? bindPattern(binder, section.pattern) : onlyType && { type: onlyType };
  const when = section.when && toCondition(binder, binder.bindValue(section.when));
  const inner = binder.inScope();
  const body = { ...inner.bindStatements(section.body), declares: !inner.locals.isEmpty };
  const value = label && hasOwnLabels && label.type.kind !== "null" ? convert(binder, label, type) : label;
  return { span: section, value, pattern, when, body };
}

function bindPattern(
  binder: Binder,
  { name, type: written }: NonNullable<SwitchSection["pattern"]>,
): BoundSection["pattern"] {
  const type = binder.scope.resolveType(written, true);
  return { type, local: name.text === "_" ? undefined : binder.declare(name, type) };
}

export function bindSwitch(binder: Binder, syntax: StatementOf<"switch">): BoundStatement {
  const subject = binder.bindValue(syntax.value);
  const value = pinned(
    is(subject.type, "symbol") ? convert(binder, subject, binder.type("string")) : contentOf(binder, subject),
  );
  const type = nullableElement(value.type) ?? value.type;
  const inner = binder.with({ isInSwitch: true });
  const sections = syntax.sections.map((section) => bindSection(inner.inScope(), section, type));
  return { kind: "switch", value, sections, headerEnd: syntax.value.end + 1 };
}

export function bindGuarded(
  binder: Binder,
  syntax: StatementOf<"using"> | StatementOf<"fixed"> | StatementOf<"lock">,
): BoundStatement {
  const declare = (variables: readonly VariableSyntax[]): BoundVariable[] =>
    bindVariables(binder, variables, !variables.some(({ type }) => type));
  let resource: Bound | BoundVariable[];
  if (syntax.kind === "lock") resource = pinned(contentOf(binder, binder.bindValue(syntax.value)));
  else if (syntax.kind === "fixed") resource = bindPins(binder, syntax.variables);
  else resource = "kind" in syntax.resource ? pinned(binder.bindValue(syntax.resource)) : declare(syntax.resource);
  const form = syntax.kind === "using" && syntax.isAwait ? "await using" : syntax.kind;
  return { kind: "guarded", form, resource, body: binder.bindBlock(syntax.body) };
}

function bindPins(binder: Binder, variables: readonly VariableSyntax[]): BoundVariable[] {
  const written = variables.findLast(({ type }) => type)?.type;
  return variables.map(({ name, initializer }) => {
    const value = binder.bindValue(initializer ?? binder.reject("FIXED needs a value"));
    const element =
      value.type.kind === "array" || value.type.kind === "pointer" ? value.type.element : binder.type("char");
    const local = binder.declare(name, written ? binder.scope.resolveType(written) : { kind: "pointer", element });
    return {
      local,
      initializer:
        value.kind === "address" && value.operand.type.kind !== "array"
          ? { ...value, kind: "fixedAddress" }
          : value.kind === "address"
            ? value.operand
            : value,
    };
  });
}

export function bindWith(binder: Binder, syntax: StatementOf<"with">): BoundStatement {
  const written = binder.bindValue(syntax.value);
  const value = syntax.type ? convert(binder, written, binder.scope.resolveType(syntax.type)) : written;
  const local = binder.temporary("subject", value.type);
  const reviewed = binder.body.reviews.length;
  const body = binder.with({ withTarget: readLocal(local) }).bindBlock(syntax.body);
  const subject: BoundStatement = {
    kind: "locals",
    variables: [{ local, initializer: value, isImplied: !syntax.type }],
  };
  return { kind: "scope", form: "scope", body: prefixed([subject, ...sharingWith(binder, local, reviewed)], body) };
}
