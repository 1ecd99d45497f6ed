// --profile=coverage: how often each statement ran. See docs/log-profiler.md.
import type * as Mono from "../../api/index.ts";
import { Destination, outputHelp } from "../destination.ts";
import { parseOptions, textValue, unknownOption } from "../options.ts";
import { isInClassLibrary } from "../origins.ts";
import { CoverageFilter } from "./filter.ts";
import { formats } from "./formats.ts";
import type { AssemblyCoverage, ClassCoverage, MethodCoverage, Statement } from "./results.ts";

type Format = keyof typeof formats;

const help = `Usage: cilvm --profile=coverage[:OPTION,...] program.exe

  xml, lcov, cobertura the format; by default Mono's XML, unless the output's name says otherwise
  covfilter-file=FILE  lines of +[ASSEMBLY]TYPE-PREFIX and -[ASSEMBLY]TYPE-PREFIX; may be repeated
  covfilter=LINE       one such line
${outputHelp}`;

const defaultOutputs: Record<Format, string> = {
  xml: "coverage.xml",
  lcov: "lcov.info",
  cobertura: "coverage.cobertura.xml",
};

/** ECMA-335 II.22.37. */
const typeDefTable = 0x02;

function formatOf(output: string): Format {
  if (/\.(info|lcov)$/i.test(output)) return "lcov";
  return /cobertura[^/\\]*$/i.test(output) ? "cobertura" : "xml";
}

class Coverage {
  readonly handle: Mono.MonoProfilerHandle<null>;
  private readonly decisions = new Map<Mono.MonoClass, boolean>();

  constructor(
    private readonly mono: typeof Mono,
    private readonly host: Mono.ProfilerHost,
    private readonly filter: CoverageFilter,
  ) {
    this.handle = mono.mono_profiler_create();
  }

  /** An instantiation goes by its definition's name. */
  covers(klass: Mono.MonoClass): boolean {
    const { mono, decisions } = this;
    if (!decisions.has(klass)) {
      const image = mono.mono_class_get_image(klass);
      const token = mono.mono_class_get_type_token(klass);
      const isDefined = !mono.mono_image_is_dynamic(image) && token >>> 24 === typeDefTable;
      const name = isDefined && this.nameOf(mono.mono_class_get(image, token));
      decisions.set(
        klass,
        name !== false && this.filter.covers(mono.mono_image_get_name(image), name, isInClassLibrary(mono, image)),
      );
    }
    return decisions.get(klass)!;
  }

  /** Every method of the image that the filter takes, whether or not it ran. */
  resultsOf(image: Mono.MonoImage): AssemblyCoverage[] {
    const { mono } = this;
    const name = mono.mono_image_get_name(image);
    if (mono.mono_image_is_dynamic(image) || !this.filter.mayCover(name, isInClassLibrary(mono, image))) return [];
    const classes: ClassCoverage[] = [];
    for (let row = 1; row <= mono.mono_image_get_table_rows(image, typeDefTable); row++) {
      this.tolerating(`type ${row} of ${name}`, () => {
        const klass = mono.mono_class_get(image, (typeDefTable << 24) | row);
        if (this.covers(klass)) classes.push({ name: this.nameOf(klass), methods: this.methodsOf(klass) });
      });
    }
    if (classes.length === 0) return [];
    return [{ name, guid: mono.mono_image_get_guid(image), file: mono.mono_image_get_filename(image), classes }];
  }

  private methodsOf(klass: Mono.MonoClass): MethodCoverage[] {
    const { mono } = this;
    return mono.mono_class_get_methods(klass).map((method) => {
      const name = mono.mono_method_get_name(method);
      const statements: Statement[] = [];
      let parameters = "?";
      this.tolerating(`${this.nameOf(klass)}:${name}`, () => {
        mono.mono_profiler_get_coverage_data(this.handle, method, (_, statement) => statements.push(statement));
        parameters = mono.mono_signature_get_desc(mono.mono_method_signature(method), true);
      });
      return { name, parameters, token: mono.mono_method_get_token(method), statements };
    });
  }

  /** Code that never ran may refer to an assembly that is not there. */
  private tolerating(subject: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof this.mono.ManagedException || error instanceof this.mono.BadImageError)) throw error;
      this.host.write(2, `cilvm: coverage is incomplete for ${subject}: ${error.message}\n`);
    }
  }

  private nameOf(klass: Mono.MonoClass): string {
    return this.mono.mono_type_get_name(this.mono.mono_class_get_type(klass));
  }
}

export function mono_profiler_init_coverage(desc: string, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const filter = new CoverageFilter();
  let chosen: Format | undefined;
  let output: string | undefined;
  for (const option of parseOptions(desc)) {
    const [name, value] = option;
    const formatName = name === "format" ? (value ?? "") : name;
    if (name === "help") return host.write(1, help);
    if (Object.hasOwn(formats, formatName)) chosen = formatName as Format;
    else if (name === "output") output = textValue(option);
    else if (name === "covfilter-file") filter.read(host, textValue(option));
    else if (name === "covfilter") filter.add(textValue(option).replace(/^(?![-+])/, "+"), "covfilter");
    else throw unknownOption("coverage", option);
  }
  if (!mono.mono_profiler_enable_coverage()) throw new Error("it must be loaded before the runtime starts");
  const format = chosen ?? formatOf(output ?? "");
  const destination = new Destination(host, output ?? defaultOutputs[format]);
  const folder = host.files.resolve(".");
  const coverage = new Coverage(mono, host, filter);
  const { handle } = coverage;
  const images: Mono.MonoImage[] = [];

  mono.mono_profiler_set_image_loaded_callback(handle, (_, image) => void images.push(image));
  mono.mono_profiler_set_coverage_filter_callback(handle, (_, method) =>
    coverage.covers(mono.mono_method_get_class(method)),
  );
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, () => {
    const results = images.flatMap((image) => coverage.resultsOf(image));
    if (results.length === 0) host.write(2, "cilvm: the coverage filter matches no type\n");
    for (const { name, classes } of format === "xml" ? [] : results) {
      const hasLines = classes.some(({ methods }) => methods.some(({ statements }) => statements[0]?.file_name));
      if (!hasLines)
        host.write(2, `cilvm: ${name} has no source lines, so ${format} leaves it out; compile it with -debug\n`);
    }
    destination.write([...formats[format](results, host.date(), folder), ""].join("\n"));
    destination.close();
  });
}
