import type { Element } from "./xml-writer.js";

/** Lets a classic .NET Framework project build outside Windows, as the SDK arranges for its own projects. */
export const targetingPack: Element = {
  name: "ItemGroup",
  attributes: { Condition: "'$(OS)' != 'Windows_NT' And '$(UsingMicrosoftNETSdk)' != 'true'" },
  content: [
    {
      name: "PackageReference",
      attributes: { Include: "Microsoft.NETFramework.ReferenceAssemblies", Version: "1.0.3", PrivateAssets: "all" },
    },
  ],
};
