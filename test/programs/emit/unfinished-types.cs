// Mono 6.8 crashes on the first case, never raises TypeResolve in the second, and forgets the generic parameters of the
// third. The expected output follows the .NET documentation of TypeBuilder.CreateType, AppDomain.TypeResolve and
// GenericTypeParameterBuilder.
// framework only: dotnet needs the type of a static field to be finished first
using System;
using System.Reflection;
using System.Reflection.Emit;
using static System.Reflection.Emit.OpCodes;

class Program
{
    static readonly ModuleBuilder module =
        AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run).DefineDynamicModule("Main");

    static MethodBuilder Define(TypeBuilder type, string name, Action<ILGenerator> write)
    {
        var method = type.DefineMethod(name, MethodAttributes.Public | MethodAttributes.Static, typeof(int), null);
        write(method.GetILGenerator());
        method.GetILGenerator().Emit(Ret);
        return method;
    }

    static void OuterTypeFirst()
    {
        var outer = module.DefineType("Outer", TypeAttributes.Public);
        var inner = outer.DefineNestedType("Inner", TypeAttributes.NestedPublic | TypeAttributes.Sealed | TypeAttributes.SequentialLayout, typeof(ValueType));
        outer.DefineField("held", inner, FieldAttributes.Static);
        Define(outer, "Size", il => il.Emit(Sizeof, inner));
        Type made = outer.CreateType();
        inner.DefineField("late", typeof(long), FieldAttributes.Public);
        inner.CreateType();
        Console.WriteLine(made.GetMethod("Size").Invoke(null, null));
    }

    static void CallIntoUnfinished(bool handled)
    {
        TypeBuilder late = module.DefineType("Late" + handled, TypeAttributes.Public), early = module.DefineType("Early" + handled, TypeAttributes.Public);
        var answer = Define(late, "Answer", il => il.Emit(Ldc_I4, 42));
        Define(early, "Ask", il => il.Emit(Call, answer));
        if (handled) AppDomain.CurrentDomain.TypeResolve += (sender, e) => e.Name == late.FullName ? late.CreateType().Assembly : null;
        try { Console.WriteLine(early.CreateType().GetMethod("Ask").Invoke(null, null)); }
        catch (Exception e) { Console.WriteLine(e.GetBaseException().GetType().Name); }
    }

    static void GenericParameters()
    {
        var type = module.DefineType("Generic`1", TypeAttributes.Public);
        type.DefineGenericParameters("T")[0].SetInterfaceConstraints(typeof(IDisposable));
        Define(type, "Zero", il => il.Emit(Ldc_I4_0)).DefineGenericParameters("U")[0]
            .SetGenericParameterAttributes(GenericParameterAttributes.ReferenceTypeConstraint);
        Type made = type.CreateType(), u = made.GetMethod("Zero").GetGenericArguments()[0];
        Console.WriteLine($"{made.GetGenericArguments()[0].GetGenericParameterConstraints()[0]} {u} {u.GenericParameterAttributes}");
        try { made.MakeGenericType(typeof(object)); }
        catch (ArgumentException) { Console.WriteLine("the constraint holds"); }
    }

    static void Main()
    {
        OuterTypeFirst();
        CallIntoUnfinished(false);
        CallIntoUnfinished(true);
        GenericParameters();
    }
}
