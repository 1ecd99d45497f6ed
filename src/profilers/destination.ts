// Where the bundled profilers write: the forms of their `output=` option.
import type { ProfilerHost } from "../api/index.ts";

export type Sink = ReturnType<ProfilerHost["startCommand"]>;

export const outputHelp = `  output=FILE          write to FILE, which must be new or empty; %p is the process id and %t the time
  output=-FILE         replace FILE
  output=+FILE         write to FILE.PID
  output=#NUMBER       write to a file descriptor; output=- is standard output
  output=|COMMAND      write to the standard input of a shell command
`;

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  EBADF: "it is not open for writing",
  EPIPE: "its reader has gone",
};

function explain(target: string, cause: unknown): string {
  const { code, message } = cause as { code?: string; message?: string };
  return `cannot write '${target}': ${reasons[code ?? ""] ?? message ?? code}`;
}

function openFile({ files }: ProfilerHost, path: string, mayReplace: boolean): Sink {
  const file = files.open(path, { read: false, write: true, create: "if missing" });
  const { kind, size } = file.status();
  if (kind === "file" && size > 0) {
    if (!mayReplace) {
      file.close();
      throw new Error(`it exists; output=-${path} replaces it, and output=+${path} adds the process id`);
    }
    file.truncate(0);
  }
  return { write: (bytes) => file.write(bytes, null), close: () => file.close() };
}

function expand(host: ProfilerHost, pattern: string): string {
  return pattern.replace(/%[pt%]/g, (field) => {
    if (field === "%p") return String(host.describeSystem().processId);
    return field === "%t" ? new Date(host.date()).toISOString().replace(/\D/g, "").slice(0, 14) : "%";
  });
}

function openSink(host: ProfilerHost, target: string, mayReplace: boolean): Sink {
  if (target === "") return { write: (bytes) => host.write(1, bytes), close() {} };
  if (target.startsWith("|")) return host.startCommand(target.slice(1));
  if (!target.startsWith("#")) return openFile(host, target, mayReplace);
  if (!/^#\d{1,9}$/.test(target)) throw new Error("a descriptor's number must follow the #");
  return host.openDescriptor(Number(target.slice(1)));
}

/** It throws if it cannot be opened. A later failure is reported once, fails the run, and does not disturb the program. */
export class Destination implements Sink {
  private readonly target: string;
  private readonly sink: Sink;
  private hasFailed = false;

  /** `start` is written at once, so that a destination which takes nothing stops the run before it begins. */
  constructor(
    private readonly host: ProfilerHost,
    specification: string,
    start?: Uint8Array,
  ) {
    this.target = expand(host, specification.replace(/^-/, "").replace(/^\+(.*)/s, "$1.%p"));
    try {
      this.sink = openSink(host, this.target, specification.startsWith("-"));
      if (start) this.sink.write(start);
    } catch (cause) {
      throw new Error(explain(this.target, cause), { cause });
    }
  }

  write(content: Uint8Array | string): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    if (!this.hasFailed) this.attempt(() => this.sink.write(bytes));
  }

  close(): void {
    this.attempt(() => this.sink.close());
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!this.hasFailed) this.host.fail(explain(this.target || "standard output", error));
      this.hasFailed = true;
    }
  }
}
