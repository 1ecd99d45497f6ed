// Saves assemblies into the working folder, with something of every kind that a builder can define.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security;
using System.Security.Permissions;
using static System.Reflection.Emit.OpCodes;
using F = System.Reflection.FieldAttributes;
using M = System.Reflection.MethodAttributes;
using T = System.Reflection.TypeAttributes;

#pragma warning disable 618

public unsafe class Saver
{
    public static volatile int Volatile = 7;
    public static int Corner(int[,] grid, int*[] unused) => grid[1, 1];
    public static int Count(__arglist) => new ArgIterator(__arglist).GetRemainingCount();

    const M Static = M.Public | M.Static;
    const M Virtual = M.Public | M.Virtual | M.HideBySig;
    static ModuleBuilder module;
    static ILGenerator main;

    static Type[] Of(params Type[] types) => types;

    static CustomAttributeBuilder Note(string text) =>
        new CustomAttributeBuilder(typeof(System.ComponentModel.DescriptionAttribute).GetConstructor(Of(typeof(string))), new object[] { text });

    static CustomAttributeBuilder MarshalAs(UnmanagedType type, string field, object value) => new CustomAttributeBuilder(
        typeof(MarshalAsAttribute).GetConstructor(Of(typeof(UnmanagedType))), new object[] { type },
        new[] { typeof(MarshalAsAttribute).GetField(field) }, new[] { value });

    /** Each opcode is followed by its operand, if it has one. */
    static void Emit(ILGenerator il, params object[] code)
    {
        for (int i = 0; i < code.Length; i++)
        {
            var op = (OpCode)code[i];
            if (op.OperandType == OperandType.InlineNone) { il.Emit(op); continue; }
            var operand = code[++i];
            if (operand is int number) il.Emit(op, number);
            else if (operand is string text) il.Emit(op, text);
            else if (operand is Type type) il.Emit(op, type);
            else if (operand is FieldInfo field) il.Emit(op, field);
            else if (operand is MethodInfo method) il.Emit(op, method);
            else il.Emit(op, (ConstructorInfo)operand);
        }
    }

    static MethodBuilder Body(MethodBuilder method, params object[] code)
    {
        Emit(method.GetILGenerator(), code);
        method.GetILGenerator().Emit(Ret);
        return method;
    }

    static void Print(Type type, params object[] code)
    {
        Emit(main, code);
        if (type.IsValueType) main.Emit(Box, type);
        main.Emit(Call, typeof(Console).GetMethod("WriteLine", Of(typeof(object))));
    }

    static AssemblyBuilder Define(AssemblyName name) => AppDomain.CurrentDomain.DefineDynamicAssembly(name, AssemblyBuilderAccess.Save);

    static void Data()
    {
        var color = module.DefineEnum("Demo.Color", T.Public, typeof(short));
        color.DefineLiteral("Red", (short)-2).SetCustomAttribute(Note("literal"));
        color.CreateType();

        var union = module.DefineType("Demo.Union", T.Public | T.Sealed | T.ExplicitLayout, typeof(ValueType), PackingSize.Size2, 24);
        var constants = module.DefineType("Demo.Constants", T.Public | T.SequentialLayout | T.Serializable);
        // Members of two types are defined in turns, so their rows are not in the order of their builders.
        foreach (var value in new object[] { true, 'é', (sbyte)-1, (byte)200, (ushort)65535, -5, 4000000000u, long.MinValue, ulong.MaxValue, 0.1f, -0.1, "", "t\0ext" })
        {
            var name = "K" + value.GetType().Name + (value as string)?.Length;
            constants.DefineField(name, value.GetType(), F.Public | F.Static | F.Literal).SetConstant(value);
            if (value is int || value is float) union.DefineField(name, value.GetType(), F.Public).SetOffset(4);
        }
        constants.DefineField("Null", typeof(string), F.Public | F.Static | F.Literal | F.HasDefault).SetConstant(null);
        constants.DefineField("Text", typeof(string), F.Public).SetMarshal(UnmanagedMarshal.DefineByValTStr(300));
        constants.DefineField("Bytes", typeof(byte[]), F.Public).SetMarshal(UnmanagedMarshal.DefineByValArray(3));
        constants.DefineField("Modified", typeof(int), Of(typeof(IsVolatile), typeof(IsBoxed)), Of(typeof(IsConst), typeof(IsLong)), F.Public);
        var table = constants.DefineInitializedData("Table", new byte[] { 1, 0, 0, 0, 2, 1, 0, 0 }, F.Public);
        var zeros = constants.DefineUninitializedData("Zeros", 12, F.Public);
        var global = module.DefineInitializedData("Global", new byte[] { 9, 8, 7 }, F.Public);
        constants.AddDeclarativeSecurity(SecurityAction.Demand, new PermissionSet(PermissionState.Unrestricted));
        union.CreateType();
        constants.CreateType();

        var initialize = typeof(RuntimeHelpers).GetMethod("InitializeArray");
        Print(typeof(int), Ldc_I4_2, Newarr, typeof(int), Dup, Ldtoken, table, Call, initialize, Ldc_I4_1, Ldelem_I4);
        Print(typeof(int), Ldsflda, zeros, Ldind_I4, Ldsflda, global, Ldind_U1, Add);
        Print(typeof(int), Sizeof, union);
        Print(color, Ldc_I4, -2);
    }

    static void Generics()
    {
        var source = module.DefineType("Demo.ISource`1", T.Public | T.Interface | T.Abstract);
        var box = module.DefineType("Demo.Box`2", T.Public);
        var inner = box.DefineNestedType("Inner", T.NestedPublic);
        var item = source.DefineGenericParameters("TItem")[0];
        item.SetGenericParameterAttributes(GenericParameterAttributes.Covariant);
        var take = source.DefineMethod("Take", Virtual | M.Abstract | M.NewSlot, item, null);

        var args = box.DefineGenericParameters("A", "B");
        args[1].SetBaseTypeConstraint(typeof(Exception));
        args[1].SetInterfaceConstraints(typeof(IDisposable), typeof(IComparable<>).MakeGenericType(args[0]));
        args[0].SetCustomAttribute(Note("parameter"));
        var cell = module.DefineType("Demo.Cell`1", T.Public);
        var held = cell.DefineGenericParameters("H")[0];
        cell.AddInterfaceImplementation(source.MakeGenericType(held));
        var value = cell.DefineField("value", held, F.Private);
        var create = cell.DefineConstructor(M.Public, CallingConventions.Standard, Of(held));
        Emit(create.GetILGenerator(), Ldarg_0, Call, typeof(object).GetConstructor(Of()), Ldarg_0, Ldarg_1, Stfld, value, Ret);
        Body(cell.DefineMethod("Take", Virtual, held, null), Ldarg_0, Ldfld, value);
        cell.AddInterfaceImplementation(typeof(IComparable<int>));
        var hidden = Body(cell.DefineMethod("Hidden", M.Private | M.Virtual | M.Final | M.NewSlot, typeof(int), Of(typeof(int))), Ldarg_1);
        cell.DefineMethodOverride(hidden, typeof(IComparable<int>).GetMethod("CompareTo"));

        var list = inner.DefineMethod("Listed", Static);
        var element = list.DefineGenericParameters("E")[0];
        element.SetGenericParameterAttributes(GenericParameterAttributes.DefaultConstructorConstraint);
        var listType = typeof(List<>).MakeGenericType(element);
        list.SetSignature(listType, null, null, Of(element), null, null);
        Body(list, Newobj, TypeBuilder.GetConstructor(listType, typeof(List<>).GetConstructor(Of())),
            Dup, Ldarg_0, Callvirt, TypeBuilder.GetMethod(listType, typeof(List<>).GetMethod("Add")));
        foreach (var type in new[] { source, box, inner, cell }) type.CreateType();

        Print(typeof(object), Ldstr, "held", Newobj, TypeBuilder.GetConstructor(cell.MakeGenericType(typeof(string)), create),
            Callvirt, TypeBuilder.GetMethod(source.MakeGenericType(typeof(object)), take));
        Print(typeof(int), Ldnull, Newobj, TypeBuilder.GetConstructor(cell.MakeGenericType(typeof(object)), create),
            Ldc_I4_5, Callvirt, typeof(IComparable<int>).GetMethod("CompareTo"));
        Print(typeof(object), Ldc_I4_3, Call, list.MakeGenericMethod(typeof(int)));
        foreach (var type in Of(cell, inner.MakeArrayType(2), typeof(Dictionary<,>), typeof(Dictionary<int, string>.Enumerator)))
            Print(typeof(object), Ldtoken, type, Call, typeof(Type).GetMethod("GetTypeFromHandle"));
    }

    static void Members()
    {
        var mark = module.DefineType("Demo.MarkAttribute", T.Public, typeof(Attribute));
        var marker = mark.DefineDefaultConstructor(M.Public);
        mark.CreateType();
        var type = module.DefineType("Demo.Members", T.Public | T.Abstract);
        type.SetCustomAttribute(marker, new byte[] { 1, 0, 0, 0 });
        type.SetCustomAttribute(Note("type"));
        Func<string, Type, Type[], MethodBuilder> declare = (name, result, parameters) => type.DefineMethod(name, Virtual | M.Abstract, result, parameters);

        var item = type.DefineProperty("Item", PropertyAttributes.None, CallingConventions.HasThis, typeof(string), Of(typeof(int)));
        item.SetGetMethod(declare("get_Item", typeof(string), Of(typeof(int))));
        item.SetSetMethod(declare("set_Item", null, Of(typeof(int), typeof(string))));
        item.SetCustomAttribute(Note("property"));
        var limit = type.DefineProperty("Limit", PropertyAttributes.HasDefault, typeof(long), null);
        limit.SetSetMethod(declare("set_Limit", null, Of(typeof(long))));
        limit.SetConstant(5L);
        var changed = type.DefineEvent("Changed", EventAttributes.None, typeof(Action<int>));
        changed.SetAddOnMethod(declare("add_Changed", null, Of(typeof(Action<int>))));
        changed.SetRemoveOnMethod(declare("remove_Changed", null, Of(typeof(Action<int>))));
        changed.SetRaiseMethod(declare("raise_Changed", null, Of(typeof(int))));
        changed.SetCustomAttribute(Note("event"));

        var modified = type.DefineMethod("Modified", Virtual | M.Abstract, CallingConventions.Standard, typeof(int), Of(typeof(IsConst)), null,
            Of(typeof(int).MakeByRefType(), typeof(double)), new[] { Of(typeof(InAttribute), typeof(IsBoxed)), null }, new[] { null, Of(typeof(IsLong)) });
        modified.DefineParameter(0, ParameterAttributes.None, null).SetCustomAttribute(Note("result"));
        modified.DefineParameter(2, ParameterAttributes.Optional, "scale").SetConstant(2.5);
        modified.DefineParameter(1, ParameterAttributes.Out, "first").SetCustomAttribute(Note("argument"));
        modified.SetCustomAttribute(Note("method"));

        var native = type.DefinePInvokeMethod("Native", "libdemo", "entry", Static | M.PinvokeImpl, CallingConventions.Standard, typeof(int),
            Of(typeof(int[]), typeof(int[]), typeof(object)), CallingConvention.Cdecl, CharSet.Unicode);
        native.SetImplementationFlags(MethodImplAttributes.PreserveSig);
        native.DefineParameter(1, ParameterAttributes.In, "sized").SetCustomAttribute(MarshalAs(UnmanagedType.LPArray, "SizeConst", 4));
        native.DefineParameter(2, ParameterAttributes.In, "counted").SetCustomAttribute(MarshalAs(UnmanagedType.LPArray, "SizeParamIndex", (short)1));
        native.DefineParameter(3, ParameterAttributes.In, "custom").SetCustomAttribute(MarshalAs(UnmanagedType.CustomMarshaler, "MarshalType", "Some.Marshaler"));
        type.CreateType();
    }

    static void Code()
    {
        main.BeginExceptionBlock();
        main.BeginExceptionBlock();
        Emit(main, Ldstr, "thrown – ünusual", Newobj, typeof(IOException).GetConstructor(Of(typeof(string))), Throw);
        main.BeginFaultBlock();
        main.EmitWriteLine("fault");
        main.EndExceptionBlock();
        main.BeginExceptFilterBlock();
        Emit(main, Pop, Ldc_I4_0);
        main.BeginCatchBlock(null);
        main.Emit(Pop);
        main.BeginCatchBlock(typeof(IOException));
        Print(typeof(string), Callvirt, typeof(Exception).GetMethod("get_Message"));
        main.BeginFinallyBlock();
        main.EmitWriteLine("finally");
        main.EndExceptionBlock();

        main.DeclareLocal(typeof(int[,]));
        main.DeclareLocal(typeof(byte).MakeByRefType(), true);
        Func<string, Type[], MethodInfo> grid = (name, parameters) => module.GetArrayMethod(typeof(int[,]), name, CallingConventions.HasThis, null, parameters);
        Emit(main, Ldc_I4_2, Ldc_I4_2, Newobj, typeof(int[,]).GetConstructor(Of(typeof(int), typeof(int))), Stloc_0);
        Emit(main, Ldloc_0, Ldc_I4_1, Ldc_I4_1, Ldc_I4_8, Call, grid("Set", Of(typeof(int), typeof(int), typeof(int))));
        Print(typeof(int), Ldloc_0, Ldnull, Call, typeof(Saver).GetMethod("Corner"));
        Print(typeof(int), Ldsfld, typeof(Saver).GetField("Volatile"));
        Emit(main, Ldc_I4_1, Ldnull);
        main.EmitCall(Call, typeof(Saver).GetMethod("Count"), Of(typeof(int), typeof(string)));
        Print(typeof(int));
        var twice = Body(module.DefineGlobalMethod("Twice", Static, typeof(int), Of(typeof(int))), Ldarg_0, Ldarg_0, Add);
        Emit(main, Ldc_I4, 21, Ldftn, twice);
        main.EmitCalli(Calli, CallingConventions.Standard, typeof(int), Of(typeof(int)), null);
        Print(typeof(int));
        module.CreateGlobalFunctions();
    }

    static void OtherModule(AssemblyBuilder assembly)
    {
        var other = assembly.DefineDynamicModule("part.netmodule", "part.netmodule");
        other.DefineManifestResource("in-part", new MemoryStream(new byte[] { 4, 5 }), ResourceAttributes.Public);
        var outer = other.DefineType("Part.Outer", T.Public);
        var nested = outer.DefineNestedType("Nested", T.NestedPublic);
        Body(nested.DefineMethod("Name", Static, typeof(string), null), Ldstr, "from the other module");
        foreach (var type in new[] { outer, nested, other.DefineType("Part.Internal") }) type.CreateType();
        // Mono's writer aborts on a MethodBuilder of another module.
        Print(typeof(string), Call, nested.CreateType().GetMethod("Name"));
    }

    static void Main()
    {
        var assembly = Define(new AssemblyName("saved") { Version = new Version(1, 2, 3, 4), CultureInfo = CultureInfo.InvariantCulture });
        assembly.SetCustomAttribute(Note("assembly"));
        assembly.DefineVersionInfoResource("Product", "5.6", "Company", "Copyright", "Trademark");
        File.WriteAllText("linked.txt", "linked");
        assembly.AddResourceFile("linked", "linked.txt");
        module = assembly.DefineDynamicModule("saved.exe", "saved.exe");
        module.SetCustomAttribute(Note("module"));
        module.DefineManifestResource("raw", new MemoryStream(new byte[] { 1, 2, 3 }), ResourceAttributes.Private);
        module.DefineResource("strings.resources", "").AddResource("key", "value");

        var program = module.DefineType("Program");
        var entry = program.DefineMethod("Main", Static, typeof(int), Of(typeof(string[])));
        main = entry.GetILGenerator();
        Data();
        Generics();
        Members();
        Code();
        OtherModule(assembly);
        Emit(main, Ldc_I4, 42, Ret);
        program.CreateType();
        assembly.SetEntryPoint(entry);
        assembly.Save("saved.exe");
    }
}
