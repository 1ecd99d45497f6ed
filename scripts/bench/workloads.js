// What can be measured. `prepare(scale, folder)` gives the arguments for a runtime, and may write into `folder`, where
// the workload runs. `product` names a file that it writes there, which every runtime must write alike.
// `monoLibrary` marks one that needs Mono's class library, which dotnet lacks.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, toolchainFile } from "../../test/support/index.js";
import { generateProgram } from "../fuzz/program.js";
import { root } from "../paths.js";
import { benchmarkPrograms } from "./programs.js";

const newtonsoft = toolchainFile("usr/lib/cli/Newtonsoft.Json-5.0/Newtonsoft.Json.dll");
const sample = (name) => join(root, "samples/bench/workloads", `${name}.cs`);

const compiled = (name, path, settings) => ({
  name,
  prepare: async (scale) => [await compile(path, settings), String(scale)],
});

const compiler = (name, writeSource) => ({
  name,
  product: "program.exe",
  monoLibrary: true,
  prepare(_scale, folder) {
    writeSource(join(folder, "program.cs"));
    return [toolchainFile("usr/lib/mono/4.5/mcs.exe"), "-warn:0", "program.cs"];
  },
});

/** The programs of samples/bench, over which the geometric mean is taken. */
export const kernels = benchmarkPrograms().map(({ name, path, settings }) => compiled(name, path, settings));

export const otherWorkloads = [
  compiled("hello", sample("hello")),
  compiled("garbage", sample("garbage"), { options: ["-optimize+"] }),
  { ...compiled("json", sample("json"), { options: ["-optimize+"], references: [newtonsoft] }), monoLibrary: true },
  compiler("mcs-hello", (path) => copyFileSync(sample("hello"), path)),
  compiler("mcs", (path) => writeFileSync(path, generateProgram(1, 60))),
];
