import { BadImageError, type CustomAttribute, type DeclSecurity, type Symbols } from "../../../metadata/package.ts";
import { formatBytes } from "../../../metadata/text.ts";
import { securityKeyword } from "./keywords.ts";
import { hexToken, printable } from "./quoting.ts";
import { referenceText } from "./references.ts";
import { argumentsText, permissionSetSyntax, permissionSetText } from "./values.ts";

export interface Settings {
  readonly showTokens: boolean;
  /** With these, bodies show source lines and the names of locals. */
  readonly symbols: Symbols | undefined;
  /** Told of each damaged part that the output goes on without. */
  report(error: BadImageError): void;
}

/** The result of `read`, or of `fallback` once a `BadImageError` has been reported. */
export function survive<Result>(settings: Settings, read: () => Result, fallback: (message: string) => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BadImageError)) throw error;
    settings.report(error);
    return fallback(error.message);
  }
}

const bytesPerLine = 16;

/** Indented lines of ILAsm, with the directives that any declaration can hold. */
export class Listing {
  private indent = "";

  constructor(
    private readonly write: (text: string) => void,
    readonly settings: Settings,
  ) {}

  line(text = ""): void {
    this.write(text ? `${this.indent}${text}\n` : "\n");
  }

  comment(text: string): void {
    this.line(`// ${printable(text)}`);
  }

  open(...headings: string[]): void {
    headings.forEach((heading, index) => this.line(index === 0 ? heading : `  ${heading}`));
    this.line("{");
    this.indent += "  ";
  }

  close(): void {
    this.indent = this.indent.slice(2);
    this.line("}");
  }

  /** Writes a comment in place of whatever `print` cannot decode. */
  part(print: () => void): void {
    const { indent } = this;
    survive(this.settings, print, (message) => {
      this.comment(`error: ${message}`);
      while (this.indent.length > indent.length) this.close();
    });
  }

  token({ token }: { token: number }): string | false {
    return this.settings.showTokens && `/* ${hexToken(token)} */`;
  }

  bytes(heading: string, bytes: Uint8Array): void {
    if (bytes.length <= bytesPerLine) return this.line(`${heading} (${formatBytes(bytes, " ")})`);
    this.line(`${heading} (`);
    for (let at = 0; at < bytes.length; at += bytesPerLine) {
      const end = at + bytesPerLine;
      this.line(`  ${formatBytes(bytes.subarray(at, end), " ")}${end >= bytes.length ? ")" : ""}`);
    }
  }

  attributes(attributes: readonly CustomAttribute[]): void {
    for (const attribute of attributes) {
      this.part(() => {
        this.bytes(`.custom ${referenceText(attribute.method)} =`, attribute.data);
        const text = argumentsText(attribute.readValue());
        if (text !== "()") this.line(`  // ${text}`);
      });
    }
  }

  security(sets: readonly DeclSecurity[]): void {
    for (const set of sets) {
      this.part(() => {
        const [heading, value] = [`.permissionset ${securityKeyword(set.action)} =`, set.readValue()];
        const syntax = permissionSetSyntax(value);
        if (syntax) return this.line(`${heading} ${syntax}`);
        this.bytes(heading, set.data);
        this.line(`  // ${permissionSetText(value)}`);
      });
    }
  }
}
