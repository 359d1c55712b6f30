import type { Program } from "../binding/declarations/program.js";
import { unknownFunction, unknownName } from "../diagnostics/catalogue/bodies.js";
import { unknownType } from "../diagnostics/catalogue/declarations.js";
import type { ConvertedFile, ProjectInput, UnreferencedProject } from "./contract.js";

const codes: readonly string[] = [unknownName.code, unknownFunction.code, unknownType.code];

function unknownNames(files: readonly ConvertedFile[]): string[] {
  const messages = files.flatMap(({ diagnostics }) => diagnostics.filter(({ code }) => codes.includes(code)));
  const names = messages.flatMap(({ text }) => /'(.*?)'/.exec(text)?.[1] ?? []);
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
}

function declaredBy({ assembly, functions }: Program, names: readonly string[]): string[] {
  const types = assembly.allTypes.filter(({ owner, visibility }) => !owner && visibility === "public");
  const typeNames = new Set(types.flatMap(({ name, fullName }) => [name.toLowerCase(), fullName.toLowerCase()]));
  const isDeclared = (key: string): boolean =>
    typeNames.has(key) || functions.declaredWithName(key).some(({ visibility }) => visibility === "public");
  return names.filter((name) => isDeclared(name.toLowerCase()));
}

/** The fewest libraries that declare the names which a project does not find. `programs` are those of `inputs`. */
export function unreferencedProjects(
  project: ProjectInput,
  files: readonly ConvertedFile[],
  inputs: readonly ProjectInput[],
  programs: readonly Program[],
): UnreferencedProject[] {
  let unknown = unknownNames(files);
  if (unknown.length === 0) return [];
  const couldBeReferenced = ({ name, options, projectReferences }: ProjectInput): boolean =>
    options.target === "library" &&
    ![project.name, ...project.projectReferences].includes(name) &&
    !projectReferences.includes(project.name);
  const offers = inputs
    .flatMap((input, i) =>
      couldBeReferenced(input) ? { name: input.name, declares: declaredBy(programs[i] as Program, unknown) } : [],
    )
    .sort((a, b) => b.declares.length - a.declares.length);
  return offers.flatMap(({ name, declares }) => {
    const left = declares.filter((each) => unknown.includes(each));
    unknown = unknown.filter((each) => !left.includes(each));
    return left.length > 0 ? { name, declares: left } : [];
  });
}
