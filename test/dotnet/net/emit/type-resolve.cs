// A type that is needed before CreateType is asked for through AppDomain.TypeResolve.
using System;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
TypeBuilder outer = module.DefineType("Space.Outer", TypeAttributes.Public);
TypeBuilder inner = module.DefineType("Space.Inner", TypeAttributes.Public | TypeAttributes.Sealed, typeof(ValueType));
inner.DefineField("Value", typeof(long), FieldAttributes.Public);
outer.DefineField("Held", inner, FieldAttributes.Public);
AppDomain.CurrentDomain.TypeResolve += (_, e) =>
{
    Console.WriteLine($"{e.Name} for {e.RequestingAssembly?.GetName().Name}");
    inner.CreateType();
    return assembly;
};
Type created = outer.CreateType();
Console.WriteLine(created.GetField("Held").GetValue(Activator.CreateInstance(created)));
