// The options of a bundled profiler: what follows the colon in `--profile=NAME:a,b=c,d="e,f"`.
import type { ProfilerHost } from "../api/index.ts";

export type Option = readonly [name: string, value: string | undefined];

/** Commas inside quotes or parentheses do not separate. */
export function splitList(list: string): string[] {
  return list.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|<[^>]*>|[^,])+/g) ?? [];
}

export function parseOptions(description: string): Option[] {
  return splitList(description.replace(/^[^:]*:?/, "")).map((option) => {
    const [name] = option.split("=", 1);
    return [name, name === option ? undefined : option.slice(name.length + 1).replace(/^(["'])(.*)\1$/s, "$2")];
  });
}

export interface Output {
  write(text: string): void;
  close(): void;
}

/** As with Mono's profilers, a file that exists is replaced only if its name is given after a minus sign. */
export function openOutput({ files }: ProfilerHost, name: string): Output {
  const path = name.replace(/^-/, "");
  try {
    const file = files.open(path, { read: false, write: true, create: path === name ? "new" : "if missing" });
    if (file.status().kind === "file") file.truncate(0);
    return { write: (text) => file.write(new TextEncoder().encode(text), null), close: () => file.close() };
  } catch (cause) {
    const { code } = cause as { code?: string };
    const reason = code === "EEXIST" ? `it exists; output=-${path} replaces it` : code;
    throw new Error(`cannot write '${path}': ${reason}`, { cause });
  }
}
