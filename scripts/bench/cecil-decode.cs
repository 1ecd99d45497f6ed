// Mono.Cecil's side of the metadata benchmark: the same tasks and output as metadata-decode.js.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using Mono.Cecil;

static class Program
{
    static int Find(byte[] bytes)
    {
        var type = ModuleDefinition.ReadModule(new MemoryStream(bytes)).GetType("System.String");
        return type.Methods.First(method => method.Name == "IsNullOrEmpty").Body.Instructions.Count;
    }

    // An immediate read takes in every row, signature and attribute, but not the bodies.
    static int Decode(byte[] bytes)
    {
        var module = ModuleDefinition.ReadModule(new MemoryStream(bytes), new ReaderParameters(ReadingMode.Immediate));
        return module.GetTypes().SelectMany(type => type.Methods).Where(m => m.RVA != 0).Sum(m => m.Body.Instructions.Count);
    }

    static void Main(string[] args)
    {
        var bytes = File.ReadAllBytes(args[1]);
        for (int run = 0; run < int.Parse(args[2]); run++)
        {
            var watch = Stopwatch.StartNew();
            int instructions = args[0] == "find" ? Find(bytes) : Decode(bytes);
            Console.WriteLine(instructions + " " + watch.Elapsed.TotalMilliseconds);
        }
    }
}
