import type { SourceMethod } from "../../../../binding/declarations/members/source-method.js";
import { capitalized } from "../../../../binding/names/added-names.js";
import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { assignedNames } from "../../../../csharp/variables.js";
import { visitExpression, visitStatement, type Code, type Visitor } from "../../../../csharp/walk.js";
import type { Field } from "../../../../symbols/index.js";
import type { FileContext } from "../../../file-context.js";
import { rewriteValue } from "../../../value.js";
import type { SelfUse } from "./constructor-prelude.js";

/** A static method cannot reach the object, so each field that it needs is a variable there, and is copied afterwards. */
export class StandIns {
  readonly fields: readonly Field[];
  /** Those of `fields` that the code assigns. */
  readonly written: readonly Field[];

  private readonly visitor: Visitor = {
    expression: {
      enter: (node) => {
        const field = this.self.fieldOf(node);
        return field && { ...build.name(this.nameOf(field)), comments: node.comments };
      },
    },
  };

  constructor(
    private readonly self: SelfUse,
    code: Code,
  ) {
    const assigned = assignedNames(code);
    this.fields = self.fieldsIn(code);
    this.written = this.fields.filter(({ name }) => assigned.has(name));
  }

  inStatement(statement: cs.Statement): cs.Statement {
    return visitStatement(statement, this.visitor);
  }

  inArgument(argument: cs.Argument): cs.Argument {
    return { ...argument, value: visitExpression(argument.value, this.visitor) };
  }

  /** The class's own fields have their initial values by then; those of its base classes do not. */
  declarations(file: FileContext, { owner, scope }: SourceMethod): cs.Statement[] {
    return this.fields.map((field) => {
      const bound = field.owner === owner ? file.bound.find("value", field) : undefined;
      const initial = bound && rewriteValue(file, bound).value;
      return build.local(file.namer.typeName(field.type, scope), this.nameOf(field), initial);
    });
  }

  private nameOf({ name }: Field): string {
    return this.self.freeName(`early${capitalized(name)}`);
  }

  copies(): cs.Statement[] {
    return this.written.map((field) =>
      build.statement(build.assign(build.member(build.token("this"), field.name), build.name(this.nameOf(field)))),
    );
  }
}
