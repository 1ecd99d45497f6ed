// A dynamic assembly is announced once, and is complete by then.
using System;
using System.Reflection;
using System.Reflection.Emit;

AppDomain.CurrentDomain.AssemblyLoad += (_, e) =>
{
    if (e.LoadedAssembly.IsDynamic) Console.WriteLine($"{e.LoadedAssembly.GetName().Name} {e.LoadedAssembly.GetModules().Length}");
};
AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
Console.WriteLine(Array.Exists(AppDomain.CurrentDomain.GetAssemblies(), assembly => assembly.GetName().Name == "Built"));
