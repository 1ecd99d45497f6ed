// Classes, structs, interfaces, enums and delegates that are built at run time, and then used.
// framework only: it uses MethodBuilder.CreateMethodBody and other members that .NET lacks
using System;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using static System.Reflection.Emit.OpCodes;

public interface IShape { int Area(); }
public abstract class Named { public abstract string Name(); }

class Program
{
    const MethodAttributes Static = MethodAttributes.Public | MethodAttributes.Static;
    const MethodAttributes Virtual = MethodAttributes.Public | MethodAttributes.Virtual;
    const TypeAttributes Sealed = TypeAttributes.Public | TypeAttributes.Sealed;
    static readonly AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
    static readonly ModuleBuilder module = assembly.DefineDynamicModule("Main");

    static MethodBuilder Define(TypeBuilder type, string name, MethodAttributes flags, Type returns, Action<ILGenerator> write)
    {
        var method = type.DefineMethod(name, flags, returns, null);
        write(method.GetILGenerator());
        method.GetILGenerator().Emit(Ret);
        return method;
    }

    static object Run(Type type, string name) => type.GetMethod(name).Invoke(null, null);

    static void Classes()
    {
        var square = module.DefineType("Shapes.Square", TypeAttributes.Public, typeof(Named), new[] { typeof(IShape) });
        var side = square.DefineField("side", typeof(int), FieldAttributes.Family);
        var label = square.DefineField("label", typeof(string), FieldAttributes.Static);
        var il = square.DefineTypeInitializer().GetILGenerator();
        il.Emit(Ldstr, "square"); il.Emit(Stsfld, label); il.Emit(Ret);
        var constructor = square.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, new[] { typeof(int) });
        il = constructor.GetILGenerator();
        il.Emit(Ldarg_0); il.Emit(Ldarg_1); il.Emit(Stfld, side); il.Emit(Ret);
        Define(square, "Name", Virtual, typeof(string), code => code.Emit(Ldsfld, label));
        var area = Define(square, "Measure", Virtual, typeof(int), code => { code.Emit(Ldarg_0); code.Emit(Ldfld, side); code.Emit(Dup); code.Emit(Mul); });
        square.DefineMethodOverride(area, typeof(IShape).GetMethod("Area"));

        var cube = assembly.DefineDynamicModule("Second", emitSymbolInfo: true).DefineType("Shapes.Cube", TypeAttributes.Public, square);
        il = cube.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, null).GetILGenerator();
        il.Emit(Ldarg_0); il.Emit(Ldc_I4_2); il.Emit(Call, constructor); il.Emit(Ret);
        Define(cube, "Measure", Virtual, typeof(int), code => { code.Emit(Ldarg_0); code.Emit(Call, area); code.Emit(Ldc_I4_6); code.Emit(Mul); });

        object[] shapes = { Activator.CreateInstance(square.CreateType(), 5), Activator.CreateInstance(cube.CreateType()) };
        GC.Collect();
        foreach (var shape in shapes) Console.WriteLine($"{shape} {((Named)shape).Name()} {((IShape)shape).Area()} {shape.GetType().Module.ScopeName}");
    }

    static void NestedValueTypes()
    {
        var outer = module.DefineType("Outer", TypeAttributes.Public);
        var union = outer.DefineNestedType("Union", TypeAttributes.NestedPublic | TypeAttributes.Sealed | TypeAttributes.ExplicitLayout, typeof(ValueType), 12);
        FieldBuilder bits = union.DefineField("Bits", typeof(int), FieldAttributes.Public), real = union.DefineField("Real", typeof(float), FieldAttributes.Public);
        bits.SetOffset(4);
        real.SetOffset(4);
        var held = outer.DefineField("held", union, FieldAttributes.Static);
        Define(outer, "Bits", Static, typeof(int), il => {
            il.Emit(Ldsflda, held); il.Emit(Ldc_R4, 1f); il.Emit(Stfld, real); il.Emit(Ldsflda, held); il.Emit(Ldfld, bits);
        });
        Define(outer, "Size", Static, typeof(int), il => il.Emit(Sizeof, union));
        Define(outer, "Grid", Static, typeof(object), il => {
            Type grid = union.MakeArrayType(2);
            il.Emit(Ldc_I4_2); il.Emit(Ldc_I4_3);
            il.Emit(Newobj, module.GetArrayMethod(grid, ".ctor", CallingConventions.HasThis, null, new[] { typeof(int), typeof(int) }));
        });
        Type inner = union.CreateType(), made = outer.CreateType();
        Console.WriteLine($"{Run(made, "Bits"):x} {Run(made, "Size")} {Run(made, "Grid")}");
        Console.WriteLine($"{inner.DeclaringType == made} {made.GetNestedType("Union") == inner} {assembly.GetType("Outer+Union") == inner}");
    }

    static void EnumsAndDelegates()
    {
        var colour = module.DefineEnum("Colour", TypeAttributes.Public, typeof(byte));
        colour.DefineLiteral("Red", (byte)1);
        colour.DefineLiteral("Blue", (byte)200);
        var user = module.DefineType("Painter", TypeAttributes.Public);
        Define(user, "Pick", Static, colour, il => il.Emit(Ldc_I4, 200));
        Type colours = colour.CreateType(), painter = user.CreateType();
        Console.WriteLine($"{Run(painter, "Pick")} {string.Join(",", Enum.GetNames(colours))} {Enum.GetUnderlyingType(colours)}");

        var picker = module.DefineType("Picker", Sealed, typeof(MulticastDelegate));
        picker.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, new[] { typeof(object), typeof(IntPtr) })
            .SetImplementationFlags(MethodImplAttributes.Runtime);
        picker.DefineMethod("Invoke", Virtual, colours, null).SetImplementationFlags(MethodImplAttributes.Runtime);
        Console.WriteLine(Delegate.CreateDelegate(picker.CreateType(), painter.GetMethod("Pick")).DynamicInvoke());
    }

    static void Globals()
    {
        var data = module.DefineInitializedData("data", new byte[] { 1, 0, 2, 0, 3, 1 }, FieldAttributes.Public);
        var il = module.DefineGlobalMethod("Table", Static, typeof(short[]), null).GetILGenerator();
        il.Emit(Ldc_I4_3); il.Emit(Newarr, typeof(short)); il.Emit(Dup); il.Emit(Ldtoken, data);
        il.Emit(Call, typeof(RuntimeHelpers).GetMethod("InitializeArray")); il.Emit(Ret);
        module.CreateGlobalFunctions();
        Console.WriteLine(string.Join(",", (short[])module.GetMethod("Table").Invoke(null, null)));
    }

    static void Bodies()
    {
        var type = module.DefineType("Bodies", TypeAttributes.Public);
        var token = BitConverter.GetBytes(module.GetStringConstant("raw").Token);
        type.DefineMethod("Raw", Static, typeof(string), null).CreateMethodBody(new byte[] { 0x72, token[0], token[1], token[2], token[3], 0x2a }, 6);
        Define(type, "Varargs", Static, typeof(int), il => {
            il.Emit(Ldc_I4_1); il.Emit(Ldstr, "two");
            il.EmitCall(Call, typeof(Counter).GetMethod("Count"), new[] { typeof(int), typeof(string) });
        });
        Define(type, "Indirect", Static, typeof(double), il => {
            var signature = SignatureHelper.GetMethodSigHelper(module, typeof(double), new[] { typeof(double) });
            il.Emit(Ldc_R8, -2.5); il.Emit(Ldftn, typeof(Counter).GetMethod("Negate")); il.Emit(Calli, signature);
        });
        // try { throw null; } catch (Exception) { } return 5;
        var handler = new ExceptionHandler(0, 2, 0, 2, 3, ExceptionHandlingClauseOptions.Clause, module.GetTypeToken(typeof(Exception)).Token);
        type.DefineMethod("Guarded", Static, typeof(int), null).SetMethodBody(new byte[] { 0x14, 0x7a, 0x26, 0xde, 0, 0x1b, 0x2a }, 2, null, new[] { handler }, null);
        Type made = type.CreateType();
        Console.WriteLine($"{Run(made, "Raw")} {Run(made, "Guarded")} {Run(made, "Varargs")} {Run(made, "Indirect")}");
    }

    static void Incomplete()
    {
        var lazy = module.DefineType("Lazy", TypeAttributes.Public, typeof(object), new[] { typeof(IShape) });
        try { ((IShape)Activator.CreateInstance(lazy.CreateType())).Area(); }
        catch (TypeLoadException) { Console.WriteLine("an interface method is missing"); }
    }

    static void Main()
    {
        Classes();
        NestedValueTypes();
        EnumsAndDelegates();
        Globals();
        Bodies();
        Incomplete();
    }
}

public static class Counter
{
    public static int Count(__arglist) => new ArgIterator(__arglist).GetRemainingCount();
    public static double Negate(double value) => -value;
}
