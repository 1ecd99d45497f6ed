// Tries to save what cannot be saved. The arguments are a folder that it may write to, and one that it may not.
using System;
using System.Reflection;
using System.Reflection.Emit;

static class Refusals
{
    static void Save(string folder, string file, Action<AssemblyBuilder, TypeBuilder, ILGenerator> define)
    {
        var assembly = AppDomain.CurrentDomain.DefineDynamicAssembly(new AssemblyName("refused"), AssemblyBuilderAccess.Save, folder);
        var type = assembly.DefineDynamicModule(file, file).DefineType("Outer");
        var il = type.DefineMethod("Run", MethodAttributes.Static).GetILGenerator();
        define(assembly, type, il);
        il.Emit(OpCodes.Ret);
        type.CreateType();
        try
        {
            assembly.Save(file);
            Console.WriteLine("saved");
        }
        catch (Exception error)
        {
            Console.WriteLine($"{error.GetType().Name}: {error.Message}");
        }
    }

    static void Main(string[] args)
    {
        Save(args[0], "old.dll", (assembly, type, il) => type.DefineNestedType("Inner"));
        Save(args[0], "old.dll", (assembly, type, il) => il.Emit(OpCodes.Call, new DynamicMethod("Loose", null, null)));
        Save(args[0], "old.dll", (assembly, type, il) => il.DeclareLocal(assembly.DefineDynamicModule("memory").DefineType("Passing").CreateType()));
        Save(args[0], "old.dll", (assembly, type, il) => il.Emit(OpCodes.Ldstr, 0x70001234));
        Save(args[1], "new.dll", (assembly, type, il) => { });
        Save(args[0], "new.dll", (assembly, type, il) => { });
    }
}
