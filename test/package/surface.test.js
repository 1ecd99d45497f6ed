// What a release has offered stays for ever. Add to these lists; never take from them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mono_profiler_load, prepareRuntime } from "../../dist/index.js";
import { parseOptions } from "../../src/cli/dis/options.ts";
import { parseArguments } from "../../src/cli/report/arguments.ts";
import { memoryHost } from "../../src/host/memory.ts";
import { nodeFiles } from "../../src/host/node-files.ts";
import { root } from "../support/index.js";

const words = (text) => text.trim().split(/\s+/);
const read = (path) => readFileSync(join(root, path), "utf8");

const exported = {
  metadata: `
    Accessor AnyEntity Assembly AssemblyFile AssemblyFlags AssemblyName AssemblyRef AttributeArgument AttributeType
    AttributeValue BadImageError BadImageReason Body ByteReader CallingConvention ClassLayout CliFlags CliHeader
    Column ColumnName Constant ConstantValue CustomAttribute DataDirectory DebugEntry DebugType DeclSecurity
    DecodeCounts DirectoryId ElementType Entities EntityKind EnumResolver EventAttributes EventDef ExceptionClause
    ExportedType FieldAttributes FieldDef FileAttributes GenericParam GenericParamAttributes GenericParamConstraint
    Image Instruction InterfaceImpl LocalName ManifestResource ManifestResourceAttributes MarshalDescriptor
    MemberRef MethodAttributes MethodBody MethodDef MethodDefOrRef MethodImpl MethodImplAttributes
    MethodSemanticsAttributes MethodSig MethodSpec Module ModuleOptions ModuleRef NamedArgument NativeType Opcode
    OperandEntity PInvoke PInvokeAttributes Param ParamAttributes Parameter PeHeaders PermissionSet
    PropertyAttributes PropertyDef ReadFile ResolvedClause ResolvedInstruction Resolver Section SequencePoint
    Signature StandAloneSig Stream Symbols Table TableId TableName Type TypeAttributes TypeDef TypeDefOrRef TypeName
    TypeRef TypeSig TypeSpec decodeAll decodeConstant decodeCustomAttribute decodeInstructions
    decodeMarshalDescriptor decodePermissionSet folderResolver formatAssemblyName formatGuid formatSignature
    formatType formatTypeName limits loadSymbols makeToken opcodes openImage openModule openSymbols
    parseAssemblyName parseFieldSig parseLocalsSig parseMethodSig parseMethodSpec parsePropertySig parseTypeName
    parseTypeSpec publicKeyToken readDebugDirectory readMethodBody sequencePointAt signatureKind symbolsMatch
    tokenRow tokenTable`,
  report: `
    Comparison ComparisonOptions LogFormatError LogHeader LogSource Profile ProfileOptions ReportName Summary
    TextOptions compareProfiles formatComparison formatHtml formatSpeedscope formatText formatTraceEvents
    readProfile summarize`,
  web: `
    FileSource MemoryFiles MemoryFilesOptions MemoryHostOptions WebHost WebHostOptions memoryFiles memoryHost
    webHost`,
};
const pages = { metadata: "docs/metadata.md", report: "docs/report.md", web: "docs/browser.md" };

test.each(Object.keys(exported))("cilvm/%s exports these names, types included, and documents each", (entry) => {
  const { types } = JSON.parse(read("package.json")).exports[`./${entry}`];
  const source = read(types.replace(/^\.\/dist\/types\/(.*)\.d\.ts$/, "$1.ts"));
  const lists = [...source.matchAll(/^export (?:type )?\{([^}]*)\} from/gm)].map(([, list]) => list);
  expect(lists, "each export names what it exports").toHaveLength(source.match(/^export/gm).length);
  const names = words(lists.join().replace(/\btype |,/g, " "));
  expect(names.sort()).toEqual(words(exported[entry]).sort());
  const documented = new Set(read(pages[entry]).match(/(?<=`)\w+/g));
  expect(names.filter((name) => !documented.has(name))).toEqual([]);
});

const disFlags = `
  --assembly --assemblyref --classlayout --constant --customattr --declsec --event --eventptr --exported --fieldptr
  --fieldrva --fields --file --genericpar --implmap --interface --manifest --marshal --memberref --method
  --methodimpl --methodptr --methodsem --methodspec --module --moduleref --nested --param --paramptr --parconst
  --property --propertymap --propertyptr --standalonesig --typedef --typeref --typespec --table=Field --headers
  --strings --userstrings --blob --guids --presources --mresources --check --type=A --method=A --token=1 --lines
  --show-tokens --show-method-tokens --json --output=a --lib=a --help -h --version`;

const reportFlags = `
  --out=a --html --html=a --format=text --format=html --format=json --format=speedscope --format=trace --thread=1
  --time=1-2 --traces --maxframes=1 --method-sort=total --method-sort=self --method-sort=calls --alloc-sort=bytes
  --alloc-sort=count --counters-sort=time --counters-sort=category --verbose --track=0x8 --find=S:8 --find=T:A
  --reports=header,jit,gc,sample,alloc,call,metadata,exception,monitor,thread,domain,context,heapshot,counters,stats
  --reports=coverage --coverage-out=a --debug --help -h --version`;

test("cilvm-dis and cilvm-report take these flags", () => {
  for (const flag of words(disFlags)) expect(parseOptions([flag, "file"]).files, flag).toEqual(["file"]);
  expect(parseOptions(["-o", "a"]).output).toBe("a");
  for (const flag of words(reportFlags)) expect(parseArguments([flag, "file"]).files, flag).toEqual(["file"]);
  expect(parseArguments(["--diff", "a", "b"]).diff).toBe(true);
});

const samplePath = (name) => join(root, "test/formats/samples", name);

const events = words(`
  calls exception counter counters monitor gc gcalloc gcmove gcroot gchandle finalization jit alloc legacy`);

// With "help" last, the others are checked and nothing is started.
test.each(
  Object.entries({
    log: [
      "nodefaults",
      ...events.flatMap((name) => [name, `no${name}`]),
      ...words(`
        callspec=all calldepth=1 sample sample=1 sample=cycles/1 sample=mono sample-real sampling-real sampling-process
        heapshot heapshot=1gc heapshot=1ms heapshot=ondemand hsmode=1gc heapshot-on-shutdown maxframes=1 maxsamples=1
        time=fast time=null output=a zip report port=1 debug`),
    ],
    coverage: [
      ...words("xml lcov cobertura format=lcov covfilter=A output=a"),
      `covfilter-file=${samplePath("0.1.filter.txt")}`,
    ],
    aot: [...words("output=a duration=1 verbose"), `input=${samplePath("0.1.aotprofile")}`],
    calltree: words("text xml format=xml output=a callspec=all disabled start=A:B stop=A:B nodump"),
  }),
)("--profile=%s takes these options", (name, options) => {
  let printed = "";
  prepareRuntime({ host: memoryHost({ files: nodeFiles(), stdout: (text) => (printed += text) }) });
  mono_profiler_load(`${name}:${options.join()},help`);
  expect(printed).toContain(`Usage: cilvm --profile=${name}`);
});
