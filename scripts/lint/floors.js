// The order of the source folders, as data for floors-rule.js. Paths start at the repository's root. A pattern is a
// file's path, "FOLDER/*" for the files directly in a folder, or "FOLDER/**" for all beneath it.

/** Lowest first. A file may import only from its own floor and those before it. */
export const floors = [
  { files: "package.json", job: "the version that --version prints" },
  { files: "metadata/**", job: "PE files, tables, signatures, IL and symbols; a writer of images" },
  { files: "profiler-api/*", job: "the table of events, and the profilers' state" },

  { files: "interp/*", job: "errors, options and the Host interface" },
  { files: "interp/memory/*", job: "linear memory, the collector, handles" },
  { files: "interp/types/*", job: "types, generics, layout, overrides; an assembler of IL" },
  { files: "interp/loading/*", job: "assemblies and their images" },
  { files: "interp/objects/*", job: "vtables, statics, strings, boxes, wrappers" },
  { files: "interp/ir/ops/*", job: "the table of operations" },
  { files: "interp/ir/*", job: "bodies, the code space, liveness, listings" },
  { files: "interp/ir/translate/*", job: "CIL to register IR" },
  { files: "interp/execute/*", job: "machine, interpreter, frames, exceptions, the convention for native calls" },
  { files: "interp/tiers/wasm/*", job: "IR to WebAssembly" },
  { files: "interp/tiers/*", job: "baseline bodies, and the promotion of hot code" },
  { files: "interp/threads/*", job: "scheduler, timers, limits, calls from the host" },
  { files: "interp/observe/*", job: "instrumentation, sampling, coverage, symbols" },

  { files: "interp/library/names/*", job: "the files and folders of each class library" },
  { files: "interp/library/common/*", job: "ClassLibrary, and the state that every library has" },
  { files: "interp/library/common/reflection/values/*", job: "type names, attributes' values, boxing" },
  { files: "interp/library/common/emit/*", job: "the definitions behind System.Reflection.Emit's builders" },
  { files: "interp/library/common/reflection/*", job: "the internal calls of reflection that both libraries have" },
  { files: "interp/library/common/cultures/*", job: "ISO codes, and reading conventions back from Intl" },
  { files: "interp/library/common/marshal/*", job: "System.Runtime.InteropServices" },
  { files: "interp/library/common/system/*", job: "errno, the status of files, time zones and the console's input" },
  { files: "interp/library/common/intrinsics/*", job: "the intrinsics that both libraries have" },
  {
    files: "interp/library/common/core/*",
    job: "objects, arrays, strings, delegates, numbers, monitors and the collector",
  },

  { files: "interp/library/mono/loading/*", job: "Mono's search for assemblies, and stand-ins for newer APIs" },
  { files: "interp/library/mono/state/*", job: "the domain, open files and the console's input" },
  { files: "interp/library/mono/intrinsics/*", job: "hot reflection" },
  { files: "interp/library/mono/threading/*", job: "threads, waits and the pool" },
  { files: "interp/library/mono/cultures/*", job: "cultures and collation" },
  { files: "interp/library/mono/system/*", job: "files, console, environment, clocks and compression" },
  { files: "interp/library/mono/emit/save/*", job: "AssemblyBuilder.Save" },
  { files: "interp/library/mono/emit/*", job: "the internal calls of System.Reflection.Emit" },
  { files: "interp/library/mono/reflection/*", job: "domains, loading, invoking and stack traces" },
  { files: "interp/library/mono/*", job: "MonoLibrary" },

  { files: "interp/library/net/application/*", job: "a program's runtimeconfig.json and deps.json" },
  { files: "interp/library/net/loading/contexts/*", job: "AssemblyLoadContexts, and the loader's events" },
  {
    files: "interp/library/net/state/*",
    job: "the state that the areas below share, and the convention of internal calls",
  },
  { files: "interp/library/net/loading/*", job: ".NET's search for assemblies" },
  {
    files: "interp/library/net/intrinsics/*",
    job: "Unsafe, and the other methods whose bodies stand for an intrinsic",
  },
  { files: "interp/library/net/core/*", job: "arrays, handles and RuntimeHelpers" },
  { files: "interp/library/net/threading/*", job: "threads, waits, the pool, timers, and the end of a program" },
  { files: "interp/library/net/system/basics/*", job: "errno, open files, clocks and the environment" },
  { files: "interp/library/net/system/rare/*", job: "the calls of System.Native that load late" },
  { files: "interp/library/net/system/*", job: "System.Native: files, the console and time zones" },
  { files: "interp/library/net/globalization/facts/*", job: "what is known of cultures without Intl" },
  { files: "interp/library/net/globalization/intl/*", job: "cultures, calendars and collation, from Intl" },
  { files: "interp/library/net/globalization/*", job: "System.Globalization.Native" },
  { files: "interp/library/net/compression/*", job: "System.IO.Compression.Native" },
  { files: "interp/library/net/cryptography/*", job: "System.Security.Cryptography.Native" },
  { files: "interp/library/net/marshal/*", job: "System.Runtime.InteropServices" },
  { files: "interp/library/net/reflection/symbols/*", job: "loads the readers of symbols late" },
  { files: "interp/library/net/reflection/accessors/*", job: "the IL of [UnsafeAccessor] methods" },
  { files: "interp/library/net/reflection/*", job: "the internal calls of System.Reflection, and stack traces" },
  { files: "interp/library/net/emit/*", job: "the internal calls of System.Reflection.Emit" },
  { files: "interp/library/net/*", job: "NetLibrary, and the methods that it replaces" },

  { files: "interp/runtime/*", job: "builds the parts, and joins them" },

  { files: "src/host/*", job: "files, clock, console and entropy, for Node and in memory; the sandbox" },
  { files: "src/host/web/*", job: "the entry `cilvm/web`: a host that downloads its files" },

  { files: "src/api/constants/*", job: "the constants of Mono's headers" },
  { files: "src/api/core/host/*", job: "the Host that a runtime is given, and where assemblies are looked for" },
  { files: "src/api/core/*", job: "sessions, handles, objects, errors, and the checks at the API's border" },
  { files: "src/api/core/values/*", job: "new instances, and conversions to and from plain JavaScript values" },
  { files: "src/api/core/calls/*", job: "calls from the host into managed code, and from there to the host" },
  { files: "src/api/core/loading/*", job: "opening assemblies, and the host's hooks into that" },
  { files: "src/api/core/startup/*", job: "a runtime's options, its start, its program and its end" },
  { files: "src/api/metadata/*", job: "mono_* for images, tables, types, signatures and attributes" },
  { files: "src/api/assembly/*", job: "mono_* for assemblies, their names and the search for them" },
  { files: "src/api/class/*", job: "mono_* for classes and their members" },
  { files: "src/api/loader/*", job: "mono_* for methods, internal calls and stack walks" },
  { files: "src/api/object/*", job: "mono_* for objects, arrays, strings, exceptions and reflection" },
  {
    files: "src/api/runtime/*",
    job: "mono_* for a whole runtime: start-up, domains, threads, collector, configuration",
  },
  { files: "src/api/high-level/*", job: "createRuntime, and proxies of managed objects" },
  { files: "src/api/profiler/*", job: "mono_profiler_*, and the loader of profiler modules" },
  { files: "src/api/driver/*", job: "the flags of `cilvm`, and the run of a program that they describe" },
  { files: "src/api/*", job: "the index of the public API" },

  { files: "src/report/log/*", job: "the format of a profiler's log, and its decoder" },
  { files: "src/report/model/*", job: "a profile, aggregated from a log's events" },
  { files: "src/report/export/*", job: "a profile as JSON, speedscope, trace events or HTML" },
  { files: "src/report/text/*", job: "a profile as text" },
  { files: "src/report/page/*", job: "the script of the HTML report" },
  { files: "src/report/*", job: "the entry `cilvm/report`" },

  { files: "src/profilers/*", job: "what the bundled profilers share; --trace and --verbose" },
  { files: "src/profilers/aot/*", job: "--profile=aot" },
  { files: "src/profilers/calltree/*", job: "--profile=calltree" },
  { files: "src/profilers/coverage/*", job: "--profile=coverage" },
  { files: "src/profilers/log/*", job: "--profile=log" },

  { files: "src/package/*", job: "the entry `cilvm`: joins the API, its driver and the bundled profilers" },

  { files: "src/cli/system/*", job: "the commands' files, output and cache folder" },
  { files: "src/cli/compilers/*", job: "how mcs and Roslyn are run" },
  { files: "src/cli/dis/*", job: "the options and views of `cilvm-dis`" },
  { files: "src/cli/report/*", job: "the options and input of `cilvm-report`" },
  { files: "src/cli/*", job: "the three commands" },
  { files: "src/cli/launcher/*", job: "dist/cilvm.cjs, which loads the runtime through a code cache" },
];

/** Of the files in `of`, those in `importers` may import `only` these. */
export const restrictions = [
  {
    importers: ["src/host/**"],
    of: ["interp/**"],
    only: [
      "interp/errors.ts",
      "interp/host.ts",
      "interp/host-compression.ts",
      "interp/host-cryptography.ts",
      "interp/options.ts",
      "interp/library/names/**",
    ],
  },
  {
    importers: ["src/profilers/**", "src/report/**"],
    of: ["profiler-api/**", "interp/**", "src/**"],
    only: ["src/api/index.ts", "src/report/**", "src/profilers/**"],
  },
  {
    importers: ["src/cli/**"],
    of: ["profiler-api/**", "interp/**", "src/api/**"],
    only: ["src/api/index.ts", "interp/library/names/**"],
  },
];

/** Neither of a pair may import the other. */
export const apart = [
  ["metadata/**", "profiler-api/**"],
  ["interp/library/mono/**", "interp/library/net/**"],
];

/** Only these may import Node's modules. */
export const nodeImporters = ["src/host/**", "src/cli/**", "scripts/**"];
