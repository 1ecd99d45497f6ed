// Generic types and methods that are built at run time, and tokens that mention their parameters.
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;
using static System.Reflection.Emit.OpCodes;

public interface IConverter { T Same<T>(T value); }

class Program
{
    const MethodAttributes Static = MethodAttributes.Public | MethodAttributes.Static;
    const MethodAttributes Virtual = MethodAttributes.Public | MethodAttributes.Virtual;
    static readonly MethodInfo typeOf = typeof(Type).GetMethod("GetTypeFromHandle");

    static void Main()
    {
        var module = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run).DefineDynamicModule("Main");

        // class Box<T> : IComparable<T>, IConverter where T : IComparable<T>
        var box = module.DefineType("Box`1", TypeAttributes.Public);
        var t = box.DefineGenericParameters("T")[0];
        Type comparable = typeof(IComparable<>).MakeGenericType(t);
        t.SetInterfaceConstraints(comparable);
        box.AddInterfaceImplementation(comparable);
        box.AddInterfaceImplementation(typeof(IConverter));
        var value = box.DefineField("Value", t, FieldAttributes.Public);
        var count = box.DefineField("Count", typeof(int), FieldAttributes.Public | FieldAttributes.Static);

        var constructor = box.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, new Type[] { t });
        var il = constructor.GetILGenerator();
        il.Emit(Ldarg_0); il.Emit(Ldarg_1); il.Emit(Stfld, value);
        il.Emit(Ldsfld, count); il.Emit(Ldc_I4_1); il.Emit(Add); il.Emit(Stsfld, count); il.Emit(Ret);

        var compareTo = TypeBuilder.GetMethod(comparable, typeof(IComparable<>).GetMethod("CompareTo"));
        var compare = box.DefineMethod("Compare", Virtual, typeof(int), new Type[] { t });
        il = compare.GetILGenerator();
        il.Emit(Ldarg_0); il.Emit(Ldflda, value); il.Emit(Ldarg_1); il.Emit(Constrained, t); il.Emit(Callvirt, compareTo); il.Emit(Ret);
        box.DefineMethodOverride(compare, compareTo);

        var same = box.DefineMethod("Same", Virtual);
        var s = same.DefineGenericParameters("S")[0];
        same.SetSignature(s, null, null, new Type[] { s }, null, null);
        il = same.GetILGenerator();
        var copy = il.DeclareLocal(s);
        il.Emit(Ldarg_1); il.Emit(Stloc, copy); il.Emit(Ldloc, copy); il.Emit(Ret);

        // Dictionary<T, U[]> Pair<U>(U item) => new Dictionary<T, U[]> { { Value, new[] { Same(item) } } }
        var pair = box.DefineMethod("Pair", MethodAttributes.Public);
        var u = pair.DefineGenericParameters("U")[0];
        Type dictionary = typeof(Dictionary<,>).MakeGenericType(t, u.MakeArrayType());
        pair.SetSignature(dictionary, null, null, new Type[] { u }, null, null);
        il = pair.GetILGenerator();
        il.Emit(Newobj, TypeBuilder.GetConstructor(dictionary, typeof(Dictionary<,>).GetConstructor(Type.EmptyTypes)));
        il.Emit(Dup); il.Emit(Ldarg_0); il.Emit(Ldfld, TypeBuilder.GetField(box.MakeGenericType(t), value));
        il.Emit(Ldc_I4_1); il.Emit(Newarr, u); il.Emit(Dup); il.Emit(Ldc_I4_0);
        il.Emit(Ldarg_0); il.Emit(Ldarg_1); il.Emit(Callvirt, TypeBuilder.GetMethod(box.MakeGenericType(t), same).MakeGenericMethod(u));
        il.Emit(Stelem, u);
        il.Emit(Callvirt, TypeBuilder.GetMethod(dictionary, typeof(Dictionary<,>).GetMethod("Add"))); il.Emit(Ret);

        foreach (var named in new Dictionary<string, Type> { ["Parameter"] = t, ["Definition"] = box, ["Instance"] = box.MakeGenericType(t) })
        {
            il = box.DefineMethod(named.Key, Static, typeof(Type), null).GetILGenerator();
            il.Emit(Ldtoken, named.Value); il.Emit(Call, typeOf); il.Emit(Ret);
        }

        // class Word : Box<string>
        Type ofString = box.MakeGenericType(typeof(string));
        var word = module.DefineType("Word", TypeAttributes.Public, ofString);
        il = word.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, null).GetILGenerator();
        il.Emit(Ldarg_0); il.Emit(Ldstr, "m"); il.Emit(Call, TypeBuilder.GetConstructor(ofString, constructor)); il.Emit(Ret);
        il = word.DefineMethod("None", Static, typeof(object), null).GetILGenerator();
        il.Emit(Call, typeof(Array).GetMethod("Empty").MakeGenericMethod(word)); il.Emit(Ret);

        // As proxy generators do, this signature uses the interface's own generic parameter.
        var proxy = module.DefineType("Proxy", TypeAttributes.Public, null, new[] { typeof(IConverter) });
        Type borrowed = typeof(IConverter).GetMethod("Same").ReturnType;
        var imitation = proxy.DefineMethod("Same", Virtual, borrowed, new[] { borrowed });
        imitation.DefineGenericParameters("T");
        il = imitation.GetILGenerator();
        il.Emit(Ldarg_1); il.Emit(Box, borrowed); il.Emit(Unbox_Any, borrowed); il.Emit(Ret);
        Console.WriteLine(((IConverter)Activator.CreateInstance(proxy.CreateType())).Same(7L));

        Type definition = box.CreateType(), words = word.CreateType(), numbers = definition.MakeGenericType(typeof(long));
        object five = Activator.CreateInstance(numbers, 5L), m = Activator.CreateInstance(words);
        Activator.CreateInstance(numbers, 6L);
        GC.Collect();
        Console.WriteLine($"{((IComparable<long>)five).CompareTo(9)} {((IComparable<string>)m).CompareTo("m")} {((IConverter)m).Same(2.5)}");
        Console.WriteLine($"{numbers.GetField("Count").GetValue(null)} {words.BaseType.GetField("Count").GetValue(null)}");
        var paired = (Dictionary<long, char[]>)numbers.GetMethod("Pair").MakeGenericMethod(typeof(char)).Invoke(five, new object[] { 'c' });
        Console.WriteLine($"{paired[5][0]} {words.GetMethod("None").Invoke(null, null)}");
        foreach (string name in new[] { "Parameter", "Definition", "Instance" }) Console.WriteLine(numbers.GetMethod(name).Invoke(null, null));
        Console.WriteLine($"{definition.GetGenericArguments()[0].DeclaringType} {words.BaseType}");
    }
}
