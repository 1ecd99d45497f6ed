// Programs of several files, laid out in a folder and run there under both runtimes.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compileText, runInWorker, runMono, withTemporaryFolder } from "../support/index.js";

const library = (name, text, settings) => compileText(`${name}.cs`, text, { library: true, ...settings });
const greeter = () => library("Greeter", `public class Greeter { public static string Greet() { return "hello"; } }`);

const program = (body, settings, declarations = "") =>
  compileText(
    "program.cs",
    `using System; using System.IO; using System.Linq; using System.Reflection; using System.Runtime.CompilerServices;
     ${declarations}
     class Program { static void Main() { ${body} } }`,
    settings,
  );

const greetsLater = `static class Later {
  [MethodImpl(MethodImplOptions.NoInlining)] public static void Greet() { Console.WriteLine(Greeter.Greet()); } }`;

/** `files` gives a path to copy, or `{ text }`, for each name. Returns the output, on which both must agree. */
const outputOf = (files) =>
  withTemporaryFolder(async (cwd) => {
    for (const [name, source] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      if (source.text) writeFileSync(join(cwd, name), source.text);
      else copyFileSync(source, join(cwd, name));
    }
    const expected = await runMono(["program.exe"], { cwd });
    const actual = await runInWorker(["program.exe"], { cwd });
    expect(actual).toEqual({ stdout: expected.stdout, stderr: "", status: 0 });
    return actual.stdout;
  });

test("AssemblyResolve supplies a reference that running code needs", async () => {
  const body = `
    AppDomain.CurrentDomain.AssemblyResolve += (_, e) => {
      Console.WriteLine(e.Name + " for " + e.RequestingAssembly.GetName().Name);
      GC.Collect();
      return Assembly.Load(File.ReadAllBytes("hidden.bin"));
    };
    Later.Greet();`;
  const references = [await greeter()];
  const files = { "program.exe": await program(body, { references }, greetsLater), "hidden.bin": references[0] };
  expect(await outputOf(files)).toContain("for program\nhello");
});

test("the configuration file names further folders", async () => {
  const references = [await greeter()];
  const text = `\ufeff<configuration><runtime><assemblyBinding xmlns="urn:schemas-microsoft-com:asm.v1">
    <!-- <probing privatePath="old"/> --><probing privatePath="lib;plugins"/></assemblyBinding></runtime></configuration>`;
  const files = {
    "program.exe": await program("Later.Greet();", { references }, greetsLater),
    "program.exe.config": { text },
    "plugins/Greeter.dll": references[0],
  };
  expect(await outputOf(files)).toBe("hello\n");
});

test("GetTypes gives the types that do load when a reference is missing", async () => {
  const body = `
    try { Assembly.GetExecutingAssembly().GetTypes(); }
    catch (ReflectionTypeLoadException e) {
      Console.WriteLine(string.Join(",", e.Types.Select(t => t == null ? "null" : t.Name)) + " " + e.LoaderExceptions.Length);
    }
    try { Later.Greet(); } catch (FileNotFoundException e) { Console.WriteLine(e.FileName); }`;
  const main = await program(body, { references: [await greeter()] }, `class Heir : Greeter {} ${greetsLater}`);
  expect(await outputOf({ "program.exe": main })).toContain("null,Later,Program 1");
});

test("a forwarded type is found by reference and by name", async () => {
  const home = await library("Home", `public class Greeter { public static string Greet() { return "moved"; } }`);
  const forwarder = `[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Greeter))]`;
  const body = `Later.Greet(); Console.WriteLine(Type.GetType("Greeter, Greeter").Assembly.GetName().Name);`;
  const files = {
    "program.exe": await program(body, { references: [await greeter()] }, greetsLater),
    "Greeter.dll": await library("Greeter", forwarder, { references: [home] }),
    "Home.dll": home,
  };
  expect(await outputOf(files)).toBe("moved\nHome\n");
});

test("internal members are open to friends alone", async () => {
  const source = `public class Greeter { internal static string Greet() { return "friend"; } }`;
  const friendly = await library(
    "Greeter",
    `[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("program")] ${source}`,
  );
  const body = `try { Later.Greet(); } catch (MethodAccessException) { Console.WriteLine("refused"); }`;
  const main = await program(body, { references: [friendly] }, greetsLater);
  expect(await outputOf({ "program.exe": main, "Greeter.dll": friendly })).toBe("friend\n");
  expect(await outputOf({ "program.exe": main, "Greeter.dll": await library("Greeter", source) })).toBe("refused\n");
});

test("a satellite assembly is found in its culture's folder", async () => {
  const body = `Console.WriteLine(Assembly.GetExecutingAssembly().GetSatelliteAssembly(new System.Globalization.CultureInfo("de")).FullName);`;
  const files = {
    "program.exe": await program(body),
    "de/program.resources.dll": await library(
      "program.resources",
      `[assembly: System.Reflection.AssemblyCulture("de")]`,
    ),
  };
  expect(await outputOf(files)).toContain("program.resources, Version=0.0.0.0, Culture=de");
});

test("an assembly that is loaded for reflection only can be read but not run", async () => {
  const body = `
    Assembly inspected = Assembly.ReflectionOnlyLoadFrom("Greeter.dll");
    MethodInfo greet = inspected.GetType("Greeter").GetMethod("Greet");
    Console.WriteLine("{0} {1} {2}", inspected.ReflectionOnly, greet, AppDomain.CurrentDomain.GetAssemblies().Contains(inspected));
    try { greet.Invoke(null, null); } catch (InvalidOperationException) { Console.WriteLine("refused"); }`;
  const files = { "program.exe": await program(body), "Greeter.dll": await greeter() };
  expect(await outputOf(files)).toBe("True System.String Greet() False\nrefused\n");
});
