// Runs many compilations in one process, since starting mcs costs ten times what compiling a small program does.
// Each line of standard input holds one compilation's arguments, separated by tabs; each line of output its result.
using System;
using System.IO;
using System.Reflection;

static class BatchCompiler
{
    static void Main(string[] args)
    {
        MethodInfo invoke = Assembly.LoadFrom(args[0])
            .GetType("Mono.CSharp.CompilerCallableEntryPoint", true)
            .GetMethod("InvokeCompiler");
        TextWriter results = Console.Out;
        Console.SetOut(TextWriter.Null);
        for (string line; (line = Console.ReadLine()) != null;)
        {
            bool succeeded;
            try { succeeded = (bool)invoke.Invoke(null, new object[] { line.Split('\t'), TextWriter.Null }); }
            catch (TargetInvocationException) { succeeded = false; }
            results.WriteLine(succeeded ? "ok" : "failed");
        }
    }
}
