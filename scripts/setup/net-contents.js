// What set-up takes from .NET 10. A change to this file makes set-up run again.

/** The 32-bit, plain IL build of the library. */
export const browserPackage = "Microsoft.NETCore.App.Runtime.Mono.browser-wasm";
/** Its IL suits every processor. Linux's is taken on every system, since cilvm supplies the native half. */
export const unixPackage = "Microsoft.NETCore.App.Runtime.linux-x64";
/** The SDK brings this, or else every restore fetches it. */
export const referencePackage = "Microsoft.NETCore.App.Ref";

const stub = "the browser's only throws PlatformNotSupportedException";
const precaution = "a precaution: the IL is the same in 10.0.12, but it has paths for browsers that a patch may fold";

/** The assemblies whose Unix builds replace the browser's, with the reasons. Networking and pipes stay the browser's. */
export const unixAssemblies = {
  "System.Console": "the browser's has no input, colours or cursor",
  "System.Diagnostics.FileVersionInfo": stub,
  "System.Diagnostics.Process": stub,
  "System.Formats.Tar": stub,
  "System.IO.Compression": precaution,
  "System.IO.Compression.Brotli": stub,
  "System.IO.Compression.ZipFile": precaution,
  "System.IO.FileSystem.DriveInfo": "the browser's knows one drive, of no size",
  "System.IO.FileSystem.Watcher": stub,
  "System.IO.IsolatedStorage": stub,
  "System.IO.MemoryMappedFiles": precaution,
  "System.Linq": precaution,
  "System.Linq.Parallel": precaution,
  "System.Runtime.InteropServices": precaution,
  "System.Security.Cryptography": "the browser's has only SHA hashes and what is built on them",
  "System.Threading.Tasks.Parallel": precaution,
};

export const compilerFiles = [
  "csc.dll",
  "csc.deps.json",
  "csc.runtimeconfig.json",
  "Microsoft.CodeAnalysis.dll",
  "Microsoft.CodeAnalysis.CSharp.dll",
];

export const generatorFiles = [
  "Microsoft.Interop.LibraryImportGenerator.dll",
  "Microsoft.Interop.SourceGeneration.dll",
  "System.Text.Json.SourceGeneration.dll",
  "System.Text.RegularExpressions.Generator.dll",
];

export const licenceFiles = ["LICENSE.TXT", "THIRD-PARTY-NOTICES.TXT"];
