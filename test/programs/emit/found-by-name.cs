// A dynamic assembly is not found by its name, but for its own attributes or through AssemblyResolve.
// framework only: it uses AppDomain.DefineDynamicAssembly
using System;
using System.Reflection;
using System.Reflection.Emit;

public class NamesAttribute : Attribute {
    public readonly Type Named;
    public NamesAttribute(Type named) { Named = named; }
}

static class Program {
    static AssemblyBuilder Define(string name) =>
        AppDomain.CurrentDomain.DefineDynamicAssembly(new AssemblyName(name), AssemblyBuilderAccess.Run);

    static void Main() {
        var assembly = Define("Made");
        var module = assembly.DefineDynamicModule("Made");
        var first = module.DefineType("First", TypeAttributes.Public).CreateType();
        var second = module.DefineType("Second");
        second.SetCustomAttribute(new CustomAttributeBuilder(typeof(NamesAttribute).GetConstructors()[0], new object[] { first }));
        Console.WriteLine(second.CreateType().GetCustomAttribute<NamesAttribute>().Named == first);

        Console.WriteLine(Type.GetType(first.AssemblyQualifiedName) == null);
        try {
            Assembly.Load("Made");
        } catch (System.IO.FileNotFoundException) {
            Console.WriteLine("not found");
        }

        Define("System.Numerics");
        Console.WriteLine(Assembly.Load("System.Numerics, Version=4.0.0.0, PublicKeyToken=b77a5c561934e089").IsDynamic);

        AppDomain.CurrentDomain.AssemblyResolve += (sender, e) => assembly;
        Console.WriteLine(Type.GetType("First, Made") == first);
    }
}
