// What the set-up fetches and lays out. Changing this file makes the next set-up run again.

/** Debian packages without which nothing works. */
export const requiredPackages = [
  "libmono-corlib4.5-dll",
  "libmono-system4.0-cil",
  "libmono-system-core4.0-cil",
  "libmono-system-configuration4.0-cil",
  "libmono-system-numerics4.0-cil",
  "libmono-system-xml4.0-cil",
  "libmono-security4.0-cil",
  "mono-devel",
  "mono-mcs",
  "mono-runtime-common",
  "mono-runtime-sgen",
];

/** Packages taken where the distribution has them; only the tests that use one fail without it. */
export const optionalPackages = [
  "coco-cs",
  "libmono-2.0-dev",
  "libmono-cecil-cil",
  "libmono-cecil-private-cil",
  "libmono-compilerservices-symbolwriter4.0-cil",
  "libmono-csharp4.0c-cil",
  "libmono-i18n-west4.0-cil",
  "libmono-i18n4.0-cil",
  "libmono-microsoft-csharp4.0-cil",
  "libmono-peapi4.0a-cil",
  "libmono-posix4.0-cil",
  "libmono-profiler",
  "libmono-system-data4.0-cil",
  "libmono-system-drawing4.0-cil",
  "libmono-system-io-compression-filesystem4.0-cil",
  "libmono-system-io-compression4.0-cil",
  "libmono-system-runtime-serialization4.0-cil",
  "libmono-system-runtime4.0-cil",
  "libmono-system-security4.0-cil",
  "libmono-system-servicemodel-internals0.0-cil",
  "libmono-system-xml-linq4.0-cil",
  "libmonosgen-2.0-1",
  "libmonosgen-2.0-dev",
  "libnewtonsoft-json5.0-cil",
  "libnunit-console-runner2.6.3-cil",
  "libnunit-core-interfaces2.6.3-cil",
  "libnunit-core2.6.3-cil",
  "libnunit-framework2.6.3-cil",
  "libnunit-util2.6.3-cil",
  "mono-runtime",
  "mono-utils",
  "nunit-console",
];

/** Shared libraries that Mono links against and that a minimal system lacks. */
export const nativePackages = [
  "libcom-err2",
  "libgssapi-krb5-2",
  "libk5crypto3",
  "libkeyutils1",
  "libkrb5-3",
  "libkrb5support0",
];

/** Copied to lib/mono/4.5, with the facades and the C# compiler. */
export const shippedAssemblies = [
  "mscorlib",
  "System",
  "System.Configuration",
  "System.Core",
  "System.Data",
  "System.IO.Compression",
  "System.IO.Compression.FileSystem",
  "System.Numerics",
  "System.Runtime.Serialization",
  "System.ServiceModel.Internals",
  "System.Xml",
  "System.Xml.Linq",
  "I18N",
  "I18N.West",
  "Microsoft.CSharp",
  "Mono.CompilerServices.SymbolWriter",
  "Mono.Security",
];

/** Launchers in .toolchain/bin, and what each runs under .toolchain/usr. */
export const launchers = {
  mono: "bin/mono-sgen",
  monodis: "bin/monodis",
  "mprof-report": "bin/mprof-report",
  aprofutil: "lib/mono/4.5/aprofutil.exe",
  ikdasm: "lib/mono/4.5/ikdasm.exe",
  ilasm: "lib/mono/4.5/ilasm.exe",
  mcs: "lib/mono/4.5/mcs.exe",
  cococs: "share/coco-cs/Coco.exe",
};
