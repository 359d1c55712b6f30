import { existsSync, readFileSync } from "node:fs";
import { basename, join, posix, relative } from "node:path";
import type { ProjectInput } from "../../src/conversion/contract.js";
import { convertProjects } from "../../src/conversion/convert-projects.js";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.js";
import { withoutRepeats } from "../../src/diagnostics/policy.js";
import { formatDiagnostic } from "../../src/diagnostics/views/text.js";
import { shippedPath } from "../../src/package-root.js";
import { subfoldersOf, walkFiles } from "../../src/project/file-walk.js";
import { type ConversionOptions, toPlanRequest } from "../../src/project/options.js";
import type { Translation } from "../../src/project/output/assemble.js";
import { toPosix } from "../../src/project/paths.js";
import { planConversion } from "../../src/project/plan.js";
import { sortInputs } from "../../src/project/read/inputs.js";
import { diagnosticsOf } from "../../src/report/summary.js";
import { readSource } from "../../src/source/decode.js";

export const goldenFolder = shippedPath("golden");

/** Gives the text to convert in place of a source file's own. */
export type SourceEdit = (text: string, path: string, project: ProjectInput) => string;

export interface CaseResult {
  readonly translations: readonly Translation[];
  /** The C#, by its path below `expected/`. */
  readonly files: Readonly<Record<string, string>>;
  readonly diagnostics: readonly Diagnostic[];
}

/** A folder of X# input, with the C# and the output that are expected of it. */
export class GoldenCase {
  readonly name: string;

  constructor(
    readonly folder: string,
    private readonly options: ConversionOptions = {},
  ) {
    this.name = basename(folder);
  }

  /** The text of one of its files, if it has that. */
  read(name: string): string | undefined {
    const path = join(this.folder, name);
    return existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r", "") : undefined;
  }

  /** A case that shows an error has no C# that builds. */
  get builds(): boolean {
    return !/: error XC/.test(this.read("diagnostics.txt") ?? "") || this.read("expected.txt") !== undefined;
  }

  expectedFiles(): Record<string, string> {
    const top = join(this.folder, "expected");
    const paths = walkFiles(top, () => true).map((path) => toPosix(relative(top, path)));
    return Object.fromEntries(paths.map((path) => [path, this.read(join("expected", path))!]));
  }

  /** As diagnostics.txt holds them. */
  describe(diagnostics: readonly Diagnostic[]): string {
    const inCase = ({ location, ...message }: Diagnostic): Diagnostic => ({
      ...message,
      sourceLine: undefined,
      location: location && { ...location, path: toPosix(relative(this.folder, location.path)) },
    });
    return diagnostics.map((each) => formatDiagnostic(inCase(each))).join("");
  }

  plan(): ReturnType<typeof planConversion> {
    const responseFile = join(this.folder, "options.rsp");
    // The folder's name would otherwise name the assembly, and with it the class of the functions.
    const isLoose = sortInputs([this.folder]).projectFiles.length === 0;
    const switches = [...(isLoose ? ["/out:App"] : []), ...(existsSync(responseFile) ? [`@${responseFile}`] : [])];
    const own = JSON.parse(this.read("options.json") ?? "{}") as ConversionOptions;
    return planConversion(toPlanRequest({ ...this.options, ...own, inputs: [this.folder], switches }));
  }

  async convert(edit?: SourceEdit): Promise<CaseResult> {
    const plan = await this.plan();
    const inputs = plan.projects.map(({ input }) => {
      if (!edit) return input;
      const textOf = (path: string): string => edit(readSource(path, input.options.encoding), path, input);
      return {
        ...input,
        sources: input.sources.map((source) => ({ ...source, text: source.text ?? textOf(source.path) })),
      };
    });
    const converted = await convertProjects(inputs, { jobs: 1 });
    const translations = plan.projects.map((planned, index) => ({
      planned,
      converted: converted[index]!,
      placement: plan.placements.get(planned.node.project)!,
    }));
    const files = translations.flatMap(({ converted, placement }) =>
      converted.files.map((file) => [posix.join(placement.folder, file.outputPath), file.text] as const),
    );
    const diagnostics = translations.flatMap((each) => [...each.planned.diagnostics, ...diagnosticsOf(each.converted)]);
    return {
      translations,
      files: Object.fromEntries(files),
      diagnostics: withoutRepeats([...plan.diagnostics, ...diagnostics]),
    };
  }
}

export function goldenCases(options?: ConversionOptions): GoldenCase[] {
  return subfoldersOf(goldenFolder).map((name) => new GoldenCase(join(goldenFolder, name), options));
}
