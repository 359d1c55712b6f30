import { basename } from "node:path";
import { configurationDiffers } from "../../diagnostics/catalogue/project-settings.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { mergeOptions, resolveOptions } from "../../options/defaults.js";
import type { ReadSettings } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import { type EvaluatedItem, ItemEvaluation } from "../msbuild/items.js";
import { compilerOptionsOf, writtenSwitchesOf } from "./compiler-properties.js";
import type { ConfiguredProject } from "./msbuild-configurations.js";
import { filePropertiesOf } from "./msbuild-properties.js";

/** What is taken from one configuration for all, by the words that a message has for it. */
type Facts = Map<string, string>;

const mostNamed = 6;

function settingsOf(evaluation: Evaluation, settings: ReadSettings): Facts {
  const layers = [writtenSwitchesOf(evaluation).options, settings.compilerArguments.options];
  const options = resolveOptions(layers.reduce(mergeOptions, compilerOptionsOf(evaluation, settings)));
  const prefers32Bit = options.target !== "library" && options.platform === "anycpu" && evaluation.flag("Prefer32Bit");
  const facts = {
    ...Object.fromEntries(Object.entries(options.switches).map(([name, isOn]) => [`/${name}`, isOn])),
    ...{ Dialect: options.dialect, OutputType: options.target, StartupObject: options.mainClass },
    ...{ "/ns": options.defaultNamespace, IncludePaths: options.includePaths, StandardDefs: options.standardHeader },
    "the platform": prefers32Bit ? "x86" : options.platform,
    AssemblyName: evaluation.text("AssemblyName"),
    "the framework": evaluation.text("TargetFrameworkVersion"),
    ...filePropertiesOf(evaluation),
  };
  return new Map(Object.entries(facts).map(([name, value]) => [name, JSON.stringify(value)]));
}

/** A reference may point at another build of the same DLL in each configuration, so only its name counts. */
function itemsOf(items: readonly EvaluatedItem[]): Facts {
  const own = items.filter((item) => !item.isImplicit || item.type !== "None");
  const textOf = ({ type, metadata }: EvaluatedItem): string =>
    /^Reference$/i.test(type) ? "" : JSON.stringify(metadata.entries());
  return new Map(own.map((item) => [`the ${item.type} ${basename(item.path)}`, textOf(item)]));
}

function differing(a: Facts, b: Facts): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name));
}

/** Evaluating items takes a look at the disk for each, and most projects' items cannot differ. */
function mayDifferInItems(a: Evaluation, b: Evaluation): boolean {
  const [first, second] = [a, b].map((each) => JSON.stringify([each.itemGroups, each.itemDefinitionGroups]));
  return first !== second || first!.includes("$(");
}

/** Says where the other configurations would have given another program. */
export function configurationDifferences(
  { evaluation: chosen, configurations }: ConfiguredProject,
  { items, implicit }: { items: readonly EvaluatedItem[]; implicit: readonly EvaluatedItem[] },
  settings: ReadSettings,
): Message[] {
  const differencesOf = (other: Evaluation): string[] => {
    try {
      return [
        ...differing(settingsOf(chosen, settings), settingsOf(other, settings)),
        ...(mayDifferInItems(chosen, other)
          ? differing(itemsOf(items), itemsOf(new ItemEvaluation(other, implicit).items))
          : []),
      ];
    } catch (error) {
      if (error instanceof Failure) return ["a setting that cannot be converted"];
      throw error;
    }
  };
  return [...configurations].flatMap(([name, other]) => {
    const things = other === chosen ? [] : differencesOf(other);
    const named = things.length > mostNamed ? [...things.slice(0, mostNamed), "more"] : things;
    return things.length > 0 ? configurationDiffers(name, chosen.text("Configuration"), named) : [];
  });
}
