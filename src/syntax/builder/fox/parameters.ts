import type { ParameterSyntax, RoutineDeclaration, Statement, StatementOf } from "../../tree/index.js";

function listsParameters(statement: Statement): statement is StatementOf<"memvars"> {
  return statement.kind === "memvars" && statement.form === "lparameters";
}

/** Moves the names of an LPARAMETERS statement into the routine's signature. */
export function withLocalParameters(routine: RoutineDeclaration): RoutineDeclaration {
  const { body, signature, name } = routine;
  if (body?.kind !== "block" || signature.parameters.length > 0) return routine;
  const list = body.statements.find(listsParameters);
  if (!list) return routine;
  const isAccessor = routine.form === "access" || routine.form === "assign";
  // They take the place of the routine's name, so that the comments around the statement stay in the body.
  const place = { start: name.end, end: name.end };
  const parameters = list.variables.map(({ name: { text }, type }): ParameterSyntax => ({
    ...{ ...place, attributes: [], name: { ...place, text }, isSelf: false, isConst: false },
    ...(isAccessor ? { type, passing: type && "as" } : { localType: type }),
  }));
  const statements = body.statements.map((statement): Statement =>
    statement === list ? { kind: "nop", start: list.start, end: list.end } : statement,
  );
  return {
    ...routine,
    signature: { ...signature, parameters, convention: isAccessor ? undefined : "clipper" },
    body: { ...body, statements },
  };
}
