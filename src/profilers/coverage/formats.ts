// Coverage as Mono's XML, as an lcov tracefile, and as Cobertura's XML.
import { escapeXml, printable } from "../escaping.ts";
import { type AssemblyCoverage, byFile, type Line, linesOf, type MethodCoverage } from "./results.ts";

type Attributes = Readonly<Record<string, string | number>>;

/** An element's lines. */
function element(name: string, attributes: Attributes, children?: readonly string[]): string[] {
  const start =
    name +
    Object.entries(attributes)
      .map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`)
      .join("");
  return children ? [`<${start}>`, ...children.map((line) => `\t${line}`), `</${name}>`] : [`<${start}/>`];
}

const methodsOf = ({ classes }: AssemblyCoverage): MethodCoverage[] => classes.flatMap(({ methods }) => methods);
const countHit = (lines: readonly Line[]): number => lines.filter(([, hits]) => hits > 0).length;

/**
 * Readers know a method by its name and parameters, and would merge or refuse those that differ only in generic arity or
 * return type. The second of such methods is "Name#2".
 */
function distinctlyNamed(methods: readonly MethodCoverage[]): MethodCoverage[] {
  const seen = new Map<string, number>();
  return methods.map((method) => {
    const key = `${method.name}(${method.parameters})`;
    const ordinal = (seen.get(key) ?? 0) + 1;
    seen.set(key, ordinal);
    return ordinal === 1 ? method : { ...method, name: `${method.name}#${ordinal}` };
  });
}

function totals(methods: readonly MethodCoverage[]): Attributes {
  const run = methods.filter(({ statements }) => statements.some(({ counter }) => counter > 0));
  const full = run.filter(({ statements }) => statements.every(({ counter }) => counter > 0)).length;
  return { "method-count": methods.length, full, partial: run.length - full };
}

function monoXml(assemblies: readonly AssemblyCoverage[]): string[] {
  const summaries = assemblies.flatMap((assembly) => [
    ...element("assembly", {
      name: assembly.name,
      guid: assembly.guid,
      filename: assembly.file,
      ...totals(methodsOf(assembly)),
    }),
    ...assembly.classes.flatMap(({ name, methods }) => element("class", { name, ...totals(methods) })),
  ]);
  const method = (assembly: string, owner: string, { name, parameters, token, statements }: MethodCoverage): string[] =>
    element(
      "method",
      { assembly, class: owner, name: `${name} (${parameters})`, filename: statements[0]?.file_name ?? "", token },
      statements.flatMap(({ il_offset: offset, counter, line, column }) =>
        element("statement", { offset, counter, line, column }),
      ),
    );
  const details = assemblies.flatMap(({ name, classes }) =>
    classes.flatMap((owner) => owner.methods.flatMap((each) => method(name, owner.name, each))),
  );
  return ['<?xml version="1.0"?>', ...element("coverage", { version: "0.3" }, [...summaries, ...details])];
}

function lcov(assemblies: readonly AssemblyCoverage[]): string[] {
  const named = assemblies.flatMap(({ classes }) =>
    classes.flatMap(({ name, methods }) =>
      // Readers split a record at its commas.
      distinctlyNamed(methods).map((method) => ({
        ...method,
        name: printable(`${name}::${method.name}(${method.parameters})`).replaceAll(",", ";"),
      })),
    ),
  );
  return [...byFile(named)].flatMap(([file, methods]) => {
    const lines = linesOf(methods);
    return [
      "TN:",
      `SF:${printable(file)}`,
      ...methods.map(({ name, statements }) => `FN:${statements[0].line},${name}`),
      ...methods.map(({ name, statements }) => `FNDA:${statements[0].counter},${name}`),
      `FNF:${methods.length}`,
      `FNH:${methods.filter(({ statements }) => statements[0].counter > 0).length}`,
      ...lines.map(([line, hits]) => `DA:${line},${hits}`),
      `LF:${lines.length}`,
      `LH:${countHit(lines)}`,
      "end_of_record",
    ];
  });
}

/** Branches are not counted. */
function rates(lines: readonly Line[]): Attributes {
  return {
    "line-rate": lines.length > 0 ? Number((countHit(lines) / lines.length).toFixed(4)) : 1,
    "branch-rate": 0,
    complexity: 0,
  };
}

const sourceLines = (methods: readonly MethodCoverage[]): Line[] => [...byFile(methods).values()].flatMap(linesOf);

function coberturaClass(name: string, filename: string, methods: readonly MethodCoverage[]): string[] {
  const listing = (lines: readonly Line[]): string[] =>
    element(
      "lines",
      {},
      lines.flatMap(([number, hits]) => element("line", { number, hits, branch: "false" })),
    );
  const method = (each: MethodCoverage): string[] =>
    element(
      "method",
      { name: each.name, signature: `(${each.parameters})`, ...rates(linesOf([each])) },
      listing(linesOf([each])),
    );
  const lines = linesOf(methods);
  return element("class", { name, filename, ...rates(lines) }, [
    ...element("methods", {}, methods.flatMap(method)),
    ...listing(lines),
  ]);
}

function cobertura(assemblies: readonly AssemblyCoverage[], date: number, folder: string): string[] {
  const root = folder.replace(/\/?$/, "/");
  const relative = (file: string): string => (file.startsWith(root) ? file.slice(root.length) : file);
  const packages = assemblies.flatMap((assembly) => {
    const classes = assembly.classes.flatMap(({ name, methods }) =>
      [...byFile(distinctlyNamed(methods))].flatMap(([file, parts]) => coberturaClass(name, relative(file), parts)),
    );
    const attributes = { name: assembly.name, ...rates(sourceLines(methodsOf(assembly))) };
    return classes.length > 0 ? element("package", attributes, element("classes", {}, classes)) : [];
  });
  const lines = sourceLines(assemblies.flatMap(methodsOf));
  const counts = {
    "lines-covered": countHit(lines),
    "lines-valid": lines.length,
    "branches-covered": 0,
    "branches-valid": 0,
  };
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    ...element("coverage", { ...rates(lines), ...counts, version: "1.9", timestamp: Math.floor(date / 1000) }, [
      ...element("sources", {}, [`<source>${escapeXml(folder)}</source>`]),
      ...element("packages", {}, packages),
    ]),
  ];
}

/** Each gives a file's lines. `folder` is what Cobertura's paths are relative to. */
export const formats: Readonly<
  Record<
    "xml" | "lcov" | "cobertura",
    (assemblies: readonly AssemblyCoverage[], date: number, folder: string) => string[]
  >
> = { xml: monoXml, lcov, cobertura };
