// A call through an unmanaged function pointer converts strings and Booleans, and passes blittable values as they are.
using System;
using System.Reflection.Emit;
using System.Runtime.InteropServices;

unsafe class Program
{
    delegate string Repeat(string text, bool twice);

    struct Pair<T> { public T First, Second; }

    [UnmanagedCallersOnly] static int FirstByte(byte* text) => text == null ? -1 : *text;
    [UnmanagedCallersOnly] static int Same(int value) => value;
    [UnmanagedCallersOnly] static long Sum(Pair<long> pair, int* more) => pair.First + pair.Second + *more;

    static void Main()
    {
        Repeat repeat = (text, twice) => twice ? text + text : text;
        Type[] passed = [typeof(string), typeof(bool)];
        var method = new DynamicMethod("Call", typeof(string), [.. passed, typeof(nint)]);
        ILGenerator il = method.GetILGenerator();
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldarg_2);
        il.EmitCalli(OpCodes.Calli, CallingConvention.Cdecl, typeof(string), passed);
        il.Emit(OpCodes.Ret);
        Console.WriteLine(method.Invoke(null, ["ab", true, Marshal.GetFunctionPointerForDelegate(repeat)]));
        GC.KeepAlive(repeat);

        var firstByte = (delegate* unmanaged<string, int>)(delegate* unmanaged<byte*, int>)&FirstByte;
        Console.WriteLine($"{firstByte("A")} {firstByte(null)}");
        var isSet = (delegate* unmanaged<int, bool>)(delegate* unmanaged<int, int>)&Same;
        Console.WriteLine($"{isSet(256)} {isSet(0)}");
        var sum = (delegate* unmanaged<Pair<long>, ref int, long>)(delegate* unmanaged<Pair<long>, int*, long>)&Sum;
        int more = 4;
        Console.WriteLine(sum(new Pair<long> { First = 1, Second = 2 }, ref more));
    }
}
