import type { Host } from "../../../interp/host.ts";
import { monoCoreName, monoFacades, monoFolder } from "../../../interp/library/names/mono.ts";
import { netCoreName, netFolder } from "../../../interp/library/names/net.ts";
import { type MemoryFiles, memoryFiles } from "../memory-files.ts";
import { memoryHost } from "../memory.ts";
import type { Streams } from "../text-console.ts";
import { download, downloadAtOnce } from "./download.ts";
import { withLazyFiles } from "./lazy-files.ts";
import { listLibrary } from "./library-index.ts";
import { browserStreams } from "./streams.ts";

/** A file's address, bytes or text. */
export type FileSource = URL | Uint8Array | string;

export interface WebHostOptions extends Streams {
  /** Where a copy of the package's lib folder is served. */
  readonly library: URL | string;
  /** The library that `preload` means, and whose core assembly is fetched now: "mono" if not given. A runtime may use either. */
  readonly classLibrary?: "mono" | "net";
  /** Assemblies of the library to fetch now, such as "System.Core". Any other is fetched when a program needs it. */
  readonly preload?: readonly string[];
  /** By path. Those given as a URL are fetched now. */
  readonly files?: Readonly<Record<string, FileSource>>;
  readonly environment?: Host["environment"];
  /** How many bytes the files may take, the library's included. 256 MiB if not given. */
  readonly capacity?: number;
}

export interface WebHost extends Host {
  readonly files: MemoryFiles;
}

const layouts = {
  mono: { core: monoCoreName, homes: [monoFolder, `${monoFolder}/${monoFacades}`] },
  net: { core: netCoreName, homes: [netFolder] },
};

function folderUrl(library: unknown): URL {
  if (typeof library !== "string" && !(library instanceof URL))
    throw new TypeError("webHost: options.library must be the URL of a copy of the package's lib folder");
  const url = new URL(library, globalThis.location?.href);
  if (!url.pathname.endsWith("/")) url.pathname += "/";
  return url;
}

async function contentOf(path: string, source: FileSource): Promise<Uint8Array | string> {
  if (source instanceof URL) return download(source);
  if (typeof source === "string" || source instanceof Uint8Array) return source;
  throw new TypeError(`webHost: options.files["${path}"] must be a URL, a Uint8Array or a string`);
}

/** A host whose files are in memory, with the class library in /lib. */
export async function webHost(options: WebHostOptions): Promise<WebHost> {
  const folder = folderUrl(options?.library);
  const { classLibrary = "mono" } = options;
  if (!Object.hasOwn(layouts, classLibrary))
    throw new TypeError('webHost: options.classLibrary must be "mono" or "net"');
  const { core, homes } = layouts[classLibrary];
  const library = new Map((await listLibrary(folder)).map((path) => [`/lib/${path}`, new URL(path, folder)]));
  const preloaded = [core, ...(options.preload ?? [])].map((name): [string, URL] => {
    const candidates = ["", ".dll", ".exe"].flatMap((end) => homes.map((home) => `/lib/${home}/${name}${end}`));
    const path = candidates.find((file) => library.has(file));
    if (path === undefined) throw new RangeError(`webHost: the library at ${folder} has no assembly '${name}'`);
    return [path, library.get(path)!];
  });
  const files = withLazyFiles(
    memoryFiles({}, { capacity: options.capacity }),
    new Map([...library].map(([path, url]) => [path, () => downloadAtOnce(url)])),
  );
  const wanted = new Map<string, FileSource>([...preloaded, ...Object.entries(options.files ?? {})]);
  await Promise.all([...wanted].map(async ([path, source]) => files.writeFile(path, await contentOf(path, source))));
  const { stdin, environment } = options;
  const streams = browserStreams();
  const [stdout, stderr] = [options.stdout ?? streams.stdout, options.stderr ?? streams.stderr];
  return { ...memoryHost({ files, environment, stdin, stdout, stderr }), files };
}
