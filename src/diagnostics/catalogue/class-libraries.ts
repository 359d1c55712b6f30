import { defineDiagnostic } from "../diagnostic.js";

export const classLibraryNotFound = defineDiagnostic({
  code: "XC5040",
  severity: "error",
  title: "VO class library not found",
  help: "`--vo-sdk` names a folder at or above the `.xsproj` files of the VO class libraries, such as `src/Runtime/VOSDK` in a checkout of X-Sharp/XSharpPublic. Each library is found by its assembly name.",
  message: (library: string, project: string, folder: string) =>
    `'${project}' references ${library}, but no project in '${folder}' has that assembly name.`,
});
