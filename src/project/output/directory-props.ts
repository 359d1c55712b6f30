import { escapeValue } from "../msbuild/expansion.js";
import { escapeXml } from "./xml-writer.js";

export interface SigningKey {
  /** Relative to the output folder. */
  readonly path: string;
  readonly bytes: Buffer;
}

/** From an .snk key pair, which is a CryptoAPI private key blob, the public key as `sn -tp` prints it. */
function publicKeyOf(pair: Buffer): string | undefined {
  if (pair.length < 20 || pair.toString("latin1", 8, 12) !== "RSA2") return undefined;
  const sizeAndNumbers = pair.subarray(12, 20 + pair.readUInt32LE(12) / 8);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(12 + sizeAndNumbers.length);
  const [algorithms, publicHeader] = ["0024000004800000", "060200000024000052534131"];
  return algorithms + length.toString("hex") + publicHeader + sizeAndNumbers.toString("hex");
}

function shimSigning(key: SigningKey | undefined): string {
  const publicKey = key && publicKeyOf(key.bytes);
  if (!publicKey) return "";
  return `
  <!-- A signed assembly can load only signed ones on .NET Framework. -->
  <PropertyGroup Condition="'$(MSBuildProjectName)' == 'VoRuntime' Or '$(MSBuildProjectName)' == 'VoRuntime.Data' Or '$(MSBuildProjectName)' == 'VoRuntime.Fox' Or '$(MSBuildProjectName)' == 'VoRuntime.Xpp'">
    <SignAssembly>true</SignAssembly>
    <AssemblyOriginatorKeyFile>$(MSBuildThisFileDirectory)${escapeXml(escapeValue(key.path))}</AssemblyOriginatorKeyFile>
    <PublicKey>${publicKey}</PublicKey>
  </PropertyGroup>
`;
}

/** The Directory.Build.props at the top of the output. */
export function printDirectoryProps(shimKey: SigningKey | undefined): string {
  return `<Project>
  <!-- MSBuild stops at this file, so settings in the folders above do not reach these projects. -->
  <PropertyGroup>
    <ImportDirectoryBuildTargets Condition="!Exists('$(MSBuildProjectDirectory)/Directory.Build.targets') And !Exists('$(MSBuildThisFileDirectory)Directory.Build.targets')">false</ImportDirectoryBuildTargets>
    <ImportDirectoryPackagesProps>false</ImportDirectoryPackagesProps>
  </PropertyGroup>
${shimSigning(shimKey)}</Project>
`;
}
