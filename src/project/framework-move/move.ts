import { basename } from "node:path";
import { configurationIgnored } from "../../diagnostics/catalogue/framework-move.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { isNetFramework, parseFramework } from "../frameworks.js";
import { diagnosticAt, type SourceProject } from "../model.js";
import { peekAtSource } from "../read/project-text.js";
import { packagesForMove } from "./packages.js";

/** The .NET Framework, or the part of it that is .NET Standard 2.0, that a project was written for, when it is converted for .NET. */
export function formerFrameworkOf({ ownFramework = "", framework }: SourceProject): string | undefined {
  const isOlder = isNetFramework(ownFramework) || /^netstandard(1|2\.0)/.test(ownFramework);
  return isOlder && parseFramework(framework)?.family === "netcore" ? ownFramework : undefined;
}

const ignoredElement =
  /<(system\.(?:serviceModel|diagnostics|net|web|data|runtime\.remoting)|System\.Windows\.Forms\.ApplicationConfigurationSection|probing|codeBase|AppContextSwitchOverrides|gc(?:Server|Concurrent)|legacy\w+Policy)[\s/>]/gi;

function ignoredSettings({ items }: SourceProject): Diagnostic[] {
  return items
    .filter(({ path }) => /^app\.config$/i.test(basename(path)))
    .flatMap(({ path }) => {
      const text = peekAtSource(path).replace(/<!--[^]*?-->/g, (comment) => comment.replace(/./g, " "));
      return [...text.matchAll(ignoredElement)].map((match) =>
        diagnosticAt(path, configurationIgnored(match[1]!), text.slice(0, match.index).split("\n").length),
      );
    });
}

/** Gives a project that leaves .NET Framework the packages that it now needs. */
export function withFrameworkMove(project: SourceProject): SourceProject {
  if (!formerFrameworkOf(project)) return project;
  return {
    ...project,
    packages: [...project.packages, ...packagesForMove(project)],
    diagnostics: [...project.diagnostics, ...ignoredSettings(project)],
  };
}
