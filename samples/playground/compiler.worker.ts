// Compiles C# with Mono's compiler, which runs on cilvm. One runtime serves every request, so only the first is slow.
import { createRuntime } from "cilvm";
import { webHost } from "cilvm/web";
import type { Compilation } from "./messages.ts";

const options = ["-optimize+", "-debug", "-unsafe", "-langversion:latest", "-noconfig", "-out:Program.exe"];

/** Each assembly referred to must be downloaded, so the rarer ones are added only for a text that may need them. */
const references: Record<string, RegExp> = {
  System: /^/,
  "System.Core": /^/,
  "Microsoft.CSharp": /\bdynamic\b|Microsoft\.CSharp/,
  "System.Data": /System\.Data/,
  "System.IO.Compression": /\bCompression\b/,
  "System.IO.Compression.FileSystem": /\bZipFile|ExtractTo|CreateEntryFromFile/,
  "System.Numerics": /\bNumerics\b/,
  "System.Runtime.Serialization": /Runtime\.Serialization/,
  "System.Xml": /\bXml\b|System\.Data|Runtime\.Serialization/,
  "System.Xml.Linq": /Xml\.Linq/,
};

async function startCompiler(): Promise<(source: string) => Compilation> {
  const host = await webHost({ library: "lib", preload: ["mcs", "System", "System.Core"] });
  const { files } = host;
  files.changeDirectory("/tmp");
  const runtime = createRuntime({ host });
  const compiler = runtime.load("/lib/mono/4.5/mcs.exe").type("Mono.CSharp.CompilerCallableEntryPoint");
  const StringWriter = runtime.type("System.IO.StringWriter");
  return (source) => {
    files.writeFile("Program.cs", source);
    const needed = Object.keys(references).filter((name) => references[name].test(source));
    const writer = new StringWriter();
    const isBuilt = compiler.InvokeCompiler([...options, ...needed.map((n) => `-r:${n}.dll`), "Program.cs"], writer);
    const messages: string = writer.ToString();
    if (!isBuilt) return { messages };
    const built = ["Program.exe", "Program.exe.mdb"].map((name) => [name, files.readFile(name)!]);
    return { messages, program: { main: "Program.exe", files: Object.fromEntries(built) } };
  };
}

let started: ReturnType<typeof startCompiler> | undefined;

onmessage = async ({ data: source, ports: [reply] }: MessageEvent<string>) => {
  try {
    reply.postMessage((await (started ??= startCompiler()))(source));
  } catch (error) {
    // The next request tries again, with a new runtime.
    started = undefined;
    reply.postMessage({ messages: `The compiler could not run: ${(error as Error).message}\n` } satisfies Compilation);
  }
};
