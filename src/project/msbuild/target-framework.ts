import { parseFramework } from "../frameworks.js";

const identifiers = { netframework: ".NETFramework", netcore: ".NETCoreApp", netstandard: ".NETStandard" };

/** What MSBuild reads from a moniker such as `net8.0-windows10.0`. All are empty for one that it does not know. */
export interface FrameworkParts {
  readonly identifier: string;
  readonly version: string;
  readonly platform: string;
  readonly platformVersion: string;
}

export function partsOfFramework(moniker: string): FrameworkParts {
  const framework = parseFramework(moniker);
  if (!framework) return { identifier: "", version: "", platform: "", platformVersion: "" };
  const [major, minor, patch] = [10000, 100, 1].map((unit) => Math.floor(framework.version / unit) % 100);
  const [, platform = "", platformVersion = ""] = /\.\d+-([a-z]+)([\d.]*)$/i.exec(moniker) ?? [];
  const version = `${major}.${minor}${patch ? `.${patch}` : ""}`;
  return { identifier: identifiers[framework.family], version, platform, platformVersion };
}
