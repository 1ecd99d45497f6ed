// Uses Mono.Cecil to make every method of an assembly print its name when it is entered.
using System;
using System.Linq;
using Mono.Cecil;
using Mono.Cecil.Cil;

class Rewriter
{
    static void Main(string[] args)
    {
        var module = ModuleDefinition.ReadModule(args[0]);
        var writeLine = module.Import(typeof(Console).GetMethod("WriteLine", new[] { typeof(string) }));
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            Console.WriteLine($"{method.FullName}: {method.Body.Instructions.Count} instructions");
            var il = method.Body.GetILProcessor();
            var first = method.Body.Instructions[0];
            il.InsertBefore(first, il.Create(OpCodes.Ldstr, "entered " + method.Name));
            il.InsertBefore(first, il.Create(OpCodes.Call, writeLine));
        }
        module.Write(args[1]);
    }
}
