// Reads the JSON files that the SDK writes beside a program. Like dotnet, it allows comments and a byte-order mark.
import type { HostFiles } from "../../../host.ts";

const stringOrComment = /("(?:[^"\\]|\\.)*")|\/\/[^\n]*|\/\*[^]*?\*\//g;

/** A value of such a file, which knows its place so that an error can name it. A missing value is empty. */
export class Setting {
  constructor(
    readonly value: unknown,
    private readonly file: string,
    private readonly place: string,
  ) {}

  get isMissing(): boolean {
    return this.value === undefined;
  }

  get text(): string | undefined {
    return this.value === undefined || typeof this.value === "string" ? this.value : this.fail("a string");
  }

  get items(): Setting[] {
    const items = this.value ?? [];
    if (!Array.isArray(items)) this.fail("an array");
    return items.map((item, i) => new Setting(item, this.file, `${this.place}[${i}]`));
  }

  get members(): [name: string, value: Setting][] {
    return Object.keys(this.object).map((name) => [name, this.member(name)]);
  }

  member(name: string): Setting {
    const { object, file, place } = this;
    return new Setting(Object.hasOwn(object, name) ? object[name] : undefined, file, place ? `${place}.${name}` : name);
  }

  fail(expected: string): never {
    throw new Error(`'${this.file}' is malformed: ${this.place || "its content"} must be ${expected}.`);
  }

  private get object(): Record<string, unknown> {
    const object = this.value ?? {};
    return typeof object === "object" && !Array.isArray(object)
      ? (object as Record<string, unknown>)
      : this.fail("an object");
  }
}

/** Undefined if there is no such file. */
export function readSettingsFile(files: HostFiles, path: string): Setting | undefined {
  const bytes = files.readFile(path);
  if (!bytes) return undefined;
  // Spaces stand for a comment, so that the position in an error is the file's.
  const text = new TextDecoder()
    .decode(bytes)
    .replace(stringOrComment, (match, string?: string) => string ?? match.replace(/[^\n]/g, " "));
  try {
    return new Setting(JSON.parse(text), path, "");
  } catch (error) {
    const reason = (error as Error).message.replace(/\s+/g, " ");
    throw new Error(`'${path}' is malformed: ${reason}.`, { cause: error });
  }
}
