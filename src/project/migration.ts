import { resolve } from "node:path";
import type { ConvertedProject } from "../conversion/contract.js";
import { convertProjects } from "../conversion/convert-projects.js";
import { enterStage } from "../conversion/stages.js";
import { noEntryPoint } from "../diagnostics/catalogue/declarations.js";
import { projectNotReferenced } from "../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { applyPolicy, type WarningPolicy, withoutRepeats } from "../diagnostics/policy.js";
import { type RootCause, rootCauses } from "../report/missing-references.js";
import { type BuildSummary, diagnosticsOf, isMissingReference, summarize, type Summary } from "../report/summary.js";
import { diagnosticAt } from "./model.js";
import { withAllFrameworks } from "./multi-target/all-frameworks.js";
import { type ConversionRequest, silencedCodes, toPlanRequest } from "./options.js";
import { assembleOutput, type Output, type OutputSettings, type Translation } from "./output/assemble.js";
import { ansiInOemTablesOf } from "./output/oem-tables.js";
import { type WriteCounts, writeOutput, type WriteSettings } from "./output/write.js";
import { type Plan, type PlannedProject, planConversion } from "./plan.js";
import { withRespelledXaml } from "./xaml/respelling.js";

/** While a reference is missing, it is the likelier home of an unknown name. */
function referenceHints(
  { node, diagnostics }: PlannedProject,
  { unreferencedProjects = [] }: ConvertedProject,
): Diagnostic[] {
  if (diagnostics.some(isMissingReference)) return [];
  const { file, line } = node.project;
  return unreferencedProjects.map(({ name, declares }) =>
    diagnosticAt(file, projectNotReferenced(name, declares), line),
  );
}

async function translate(
  { projects, placements }: Plan,
  { jobs, onProgress }: ConversionRequest,
): Promise<Translation[]> {
  const results = await convertProjects(
    projects.map((planned) => planned.input),
    { jobs, onProgress },
  );
  return projects.map((planned, index) => {
    const result = results[index]!;
    const standIns = new Set(planned.items.filter((item) => item.isStandIn).map((item) => item.link));
    const files = result.files.filter((file) => !standIns.has(file.outputPath));
    const diagnostics = [...planned.diagnostics, ...result.diagnostics, ...referenceHints(planned, result)];
    const placement = placements.get(planned.node.project)!;
    return withRespelledXaml({ planned, converted: { ...result, files, diagnostics }, placement });
  });
}

function hasNoStart({ planned: { node, input }, converted }: Translation): boolean {
  const isGuessed = node.project.isTargetGuessed === true && input.options.mainClass === undefined;
  return isGuessed && converted.diagnostics.some(({ code }) => code === noEntryPoint.code);
}

function withPolicy(translation: Translation, policy: WarningPolicy): Translation {
  const { converted } = translation;
  const files = converted.files.map((file) => ({ ...file, diagnostics: applyPolicy(file.diagnostics, policy) }));
  return {
    ...translation,
    converted: { ...converted, files, diagnostics: applyPolicy(converted.diagnostics, policy) },
  };
}

/** Inputs that have been translated, and what has been found on the way. Nothing is written until that is asked for. */
export class Migration {
  private readonly general: Diagnostic[] = [];

  private constructor(
    readonly plan: Plan,
    readonly translations: readonly Translation[],
    private readonly policy: WarningPolicy,
    private readonly ansiInOemTables: boolean | undefined,
  ) {
    this.report(plan.diagnostics);
  }

  /** Throws a `Failure` for wrong options, or an input that cannot be read. */
  static async of(request: ConversionRequest): Promise<Migration> {
    enterStage("read projects");
    const policy = { silence: silencedCodes(request), warningsAsErrors: request.warningsAsErrors };
    const planRequest = toPlanRequest(request);
    const ansiInOemTables = ansiInOemTablesOf(request.property ?? {});
    const plan = await planConversion(planRequest);
    const translations = await translate(plan, request);
    const own = translations.filter(({ planned }) => !planned.node.isFromSdk);
    if (own.length === 1 && hasNoStart(own[0]!)) {
      return Migration.of({ ...request, switches: [...(request.switches ?? []), "/target:library"] });
    }
    const complete = await withAllFrameworks(plan, translations, {
      plan: (preferredFramework) => planConversion({ ...planRequest, preferredFramework }),
      translate: (part) => translate(part, request),
    });
    return new Migration(
      plan,
      complete.map((each) => withPolicy(each, policy)),
      policy,
      ansiInOemTables,
    );
  }

  /** Without the class libraries that came along. */
  get ownTranslations(): Translation[] {
    return this.translations.filter(({ planned }) => !planned.node.isFromSdk);
  }

  get diagnostics(): Diagnostic[] {
    return withoutRepeats([...this.general, ...this.translations.flatMap(({ converted }) => diagnosticsOf(converted))]);
  }

  get rootCauses(): RootCause[] {
    const projects = this.translations.map(({ converted, planned }) => ({
      converted,
      projectReferences: planned.input.projectReferences,
    }));
    return rootCauses(projects, this.general);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of applyPolicy(diagnostics, this.policy)) this.general.push(diagnostic);
  }

  assemble(settings: OutputSettings): Output {
    enterStage("write");
    const output = assembleOutput(this.plan, this.translations, {
      ansiInOemTables: this.ansiInOemTables,
      ...settings,
      folder: resolve(settings.folder),
    });
    this.report(output.diagnostics);
    return output;
  }

  /** With no project converted, an earlier output is worth more than an empty one, and stays. */
  write(folder: string, { files }: Output, settings: Omit<WriteSettings, "inputs">): WriteCounts | undefined {
    if (this.translations.length === 0) return undefined;
    const projects = [...this.plan.placements.keys()];
    const inputs = [
      ...this.plan.projectFiles,
      ...projects.flatMap(({ items }) => items.map((item) => item.path)),
      ...files.flatMap((file) => ("copyOf" in file ? file.copyOf : [])),
    ];
    return writeOutput(resolve(folder), files, { ...settings, inputs });
  }

  summarize(build?: BuildSummary): Summary {
    const projects = this.translations.map(({ planned: { input }, converted, placement }) => ({
      converted,
      dialect: input.options.dialect,
      framework: input.framework,
      runtime: input.runtime,
      projectFile: placement.projectFile,
    }));
    return summarize(
      projects,
      this.general,
      this.plan.refused.map((project) => project.name),
      build,
    );
  }
}
