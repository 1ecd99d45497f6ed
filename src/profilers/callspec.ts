// Mono's expressions for sets of methods, as in `--trace=T:System.String,-M:System.String:Concat`.
import type * as Mono from "../api/index.ts";
import { splitList } from "./options.ts";
import { qualifiedName } from "./origins.ts";

type Rule<Subject> = readonly [includes: boolean, matches: (subject: Subject) => boolean];

/** The last rule that matches decides. */
function decide<Subject>(rules: readonly Rule<Subject>[], subject: Subject): boolean {
  return rules.findLast(([, matches]) => matches(subject))?.[0] ?? false;
}

export class CallSpec {
  /** The expression holds "disabled". */
  startsDisabled = false;
  private readonly methods: Rule<Mono.MonoMethod>[] = [];
  private readonly exceptions: Rule<Mono.MonoClass>[] = [];

  /** An empty expression is "all". Throws an Error that names the term which it cannot read. */
  constructor(
    private readonly mono: typeof Mono,
    expression: string,
  ) {
    const terms = splitList(expression).map((term) => term.trim());
    for (const term of terms) {
      if (term === "disabled") this.startsDisabled = true;
      else this.add(!term.startsWith("-"), term.replace(/^[-+]/, ""));
    }
    if (terms.every((term) => term === "disabled")) this.add(true, "all");
  }

  hasMethod(method: Mono.MonoMethod): boolean {
    return decide(this.methods, method);
  }

  hasException(klass: Mono.MonoClass): boolean {
    return decide(this.exceptions, klass);
  }

  private add(includes: boolean, term: string): void {
    const { mono } = this;
    const [, prefix, name] = /^(?:(\w+):)?(.*)$/s.exec(term)!;
    if (name === "" && prefix !== "N") throw new Error(`'${term}' names nothing`);
    if (prefix === "E") {
      const isNamed = (klass: Mono.MonoClass): boolean => [mono.mono_class_get_name(klass), "all"].includes(name);
      this.exceptions.push([includes, (klass) => isNamed(klass) || qualifiedName(mono, klass) === name]);
    } else if (prefix === "M") this.methods.push([includes, methodMatcher(mono, name)]);
    else if (term === "none") this.methods.push([!includes, () => true]);
    else {
      const matches = this.classMatcher(prefix, name);
      this.methods.push([includes, (method) => matches(mono.mono_method_get_class(method))]);
    }
  }

  private classMatcher(prefix: string | undefined, name: string): (klass: Mono.MonoClass) => boolean {
    const { mono } = this;
    if (prefix === "T") return (klass) => qualifiedName(mono, klass) === name;
    if (prefix === "N") return (klass) => mono.mono_class_get_namespace(klass) === name;
    if (prefix !== undefined) throw new Error(`'${prefix}:${name}' has an unknown prefix; there are M:, T:, N: and E:`);
    if (name === "all") return () => true;
    // No wrapper is ever visible here.
    if (name === "wrapper") return () => false;
    if (name !== "program") return (klass) => mono.mono_image_get_name(mono.mono_class_get_image(klass)) === name;
    return (klass) => mono.mono_image_get_assembly(mono.mono_class_get_image(klass)) === mono.mono_assembly_get_main();
  }
}

/** For a description such as "Name.Space.Type:Method(int,string)". */
export function methodMatcher(mono: typeof Mono, description: string): (method: Mono.MonoMethod) => boolean {
  const desc = mono.mono_method_desc_new(description, true);
  if (!desc) throw new Error(`'${description}' does not describe a method, as TYPE:METHOD does`);
  return (method) => mono.mono_method_desc_full_match(desc, method);
}
