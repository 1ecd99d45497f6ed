// Three files hold assemblies of one simple name, each with a class of its own. The last has another version.
import { describe, expect, test } from "vitest";
import { compileText, runCilvm, runMono } from "../support/index.js";

const source = `using System; using System.IO; using System.Reflection;
  class Program {
    static void Main(string[] paths) {
      Assembly first = Assembly.ReflectionOnlyLoadFrom(paths[0]);
      Action<string, Assembly> show = (how, got) => Console.WriteLine(how + ": " + got.GetTypes()[0] + " " + (got == first));
      show("a second file", Assembly.ReflectionOnlyLoadFrom(paths[1]));
      show("a file of another version", Assembly.ReflectionOnlyLoadFrom(paths[2]));
      show("bytes", Assembly.ReflectionOnlyLoad(File.ReadAllBytes(paths[1])));
      show("bytes of another version", Assembly.ReflectionOnlyLoad(File.ReadAllBytes(paths[2])));
    }
  }`;
const twin = (text) => compileText("Twin.cs", text, { library: true });
const args = await Promise.all([
  compileText("program.cs", source),
  twin("public class First {}"),
  twin("public class Second {}"),
  twin(`[assembly: System.Reflection.AssemblyVersion("2.0")] public class Third {}`),
]);
const [expected, actual] = await Promise.all([runMono(args), runCilvm(args)]);

describe("the first assembly of a name that is loaded for reflection only stands, as in Mono, for", () => {
  test.each(["a second file", "a file of another version", "bytes", "bytes of another version"])("%s", (how) => {
    for (const { stdout } of [expected, actual]) expect(stdout.split("\n")).toContain(`${how}: First True`);
  });
});
