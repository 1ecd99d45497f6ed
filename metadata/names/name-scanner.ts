/** A cursor over a type or assembly name. Its errors are `SyntaxError`s that quote the name. */
export class NameScanner {
  position = 0;

  constructor(
    readonly text: string,
    private readonly subject: string,
  ) {
    if (typeof text !== "string") throw new TypeError(`The ${subject} must be a string`);
  }

  /** The next character that is not white space, or "" at the end. */
  peek(): string {
    while (/\s/.test(this.text.charAt(this.position))) this.position++;
    return this.text.charAt(this.position);
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  expect(character: string): void {
    if (!this.take(character)) this.fail(`"${character}"`);
  }

  expectEnd(): void {
    if (this.peek() !== "") this.fail("the end of the name");
  }

  /** Reads up to one of `stops`. A backslash makes the next character literal, or stands for its entry in `escapes`. */
  until(stops: string, escapes: Readonly<Record<string, string>> = {}): string {
    const { text } = this;
    let result = "";
    while (this.position < text.length && !stops.includes(text[this.position])) {
      const character = text[this.position++];
      if (character === "\\" && this.position === text.length) this.fail("a character after the backslash");
      result += character === "\\" ? (escapes[text[this.position++]] ?? text[this.position - 1]) : character;
    }
    return result;
  }

  fail(expected: string): never {
    const name = JSON.stringify(this.text);
    throw new SyntaxError(`Bad ${this.subject} ${name}: expected ${expected} at position ${this.position}`);
  }
}
