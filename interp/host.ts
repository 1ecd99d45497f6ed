/** Everything that a runtime knows of the world outside it. */
export interface Host {
  readonly files: HostFiles;
  readonly console: HostConsole;
  readonly clock: HostClock;
  /** The variables that the program starts with. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The folders that may hold mscorlib.dll, best first. */
  readonly classLibraries: readonly string[];
  fillRandom(bytes: Uint8Array): void;
}

export interface HostFiles {
  /** Undefined where there is no such file. */
  readFile(path: string): Uint8Array | undefined;
  /** The absolute form of a path, with forward slashes. */
  resolve(path: string): string;
}

export interface HostConsole {
  /** `stream` is 1 for output and 2 for errors. The bytes are only lent. */
  write(stream: 1 | 2, bytes: Uint8Array): void;
  /** Fills part of `bytes` and returns how much; 0 at the end of the input. */
  read(bytes: Uint8Array): number;
  isTerminal(stream: 0 | 1 | 2): boolean;
}

export interface HostClock {
  /** Milliseconds since 1970, UTC. */
  now(): number;
  /** Milliseconds, with a fraction, from an arbitrary start. Never goes back. */
  monotonic(): number;
  /** Blocks the JavaScript thread. */
  sleep(milliseconds: number): void;
}
