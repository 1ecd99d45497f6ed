// Fetches packages with the .NET SDK's own client, so that the user's NuGet configuration decides where they come from.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "./toolchain.js";

const sdkChoice = { sdk: { version: "10.0.100", rollForward: "latestFeature" } };
const restoreTimeout = 600_000;

/** `BundledNETCoreAppPackageVersion` is the patch of .NET that came with the SDK. */
const projectOf = (names) => `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <Target Name="AskForPackages" BeforeTargets="CollectPackageDownloads">
    <ItemGroup>
      <PackageDownload Include="${names.join(";")}" Version="[$(BundledNETCoreAppPackageVersion)]" />
    </ItemGroup>
  </Target>
</Project>
`;

export function hasSdk() {
  return /^10\.0\./m.test(spawnSync("dotnet", ["--list-sdks"], { encoding: "utf8" }).stdout ?? "");
}

/** Restores the packages `names` under `folder`. Returns where they are, and the parts of the SDK that set-up copies. */
export function restore(folder, names) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "global.json"), JSON.stringify(sdkChoice));
  writeFileSync(join(folder, "library.csproj"), projectOf(names));
  // These stop MSBuild from looking for them in the folders above.
  for (const kind of ["Build.props", "Build.targets", "Packages.props"]) {
    writeFileSync(join(folder, `Directory.${kind}`), "<Project />");
  }
  const packages = join(folder, "packages");
  const wanted = "BundledNETCoreAppPackageVersion,MSBuildToolsPath,NetCoreRoot,NetCoreTargetingPackRoot";
  const args = ["restore", "--packages", packages, "--disable-build-servers", `-getProperty:${wanted}`];
  const env = { ...process.env, DOTNET_NOLOGO: "1" };
  const result = spawnSync("dotnet", args, { cwd: folder, env, encoding: "utf8", timeout: restoreTimeout });
  if (result.status !== 0) {
    const reason = /error (.*)/.exec(`${result.stderr}\n${result.stdout}`)?.[1] ?? result.error?.message;
    throw new SetupError(`dotnet restore failed (${reason?.trim() ?? `status ${result.status}`})`);
  }
  // Warnings may surround the answer.
  const answer = /^\{$[^]*^\}/m.exec(result.stdout)?.[0];
  if (answer === undefined) throw new SetupError("dotnet restore did not say where the SDK is");
  const { Properties: properties } = JSON.parse(answer);
  const version = properties.BundledNETCoreAppPackageVersion;
  return {
    version,
    sdk: properties.MSBuildToolsPath,
    dotnetRoot: properties.NetCoreRoot,
    packs: properties.NetCoreTargetingPackRoot,
    folderOf: (name) => join(packages, name.toLowerCase(), version),
  };
}
