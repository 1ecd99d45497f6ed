// Unmanaged function pointers, to methods and to delegates, with text and Booleans converted on the way.
using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

delegate int Add(int a, int b);
delegate string Greet(string name, bool isLoud);
delegate int Measure(string text);
[UnmanagedFunctionPointer(CallingConvention.Cdecl, SetLastError = false, CharSet = CharSet.Unicode)]
delegate int MeasureWide(string text);
delegate void Bump(ref int value);

static unsafe class Program
{
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static int Sum(int a, int b) => a + b;

    [UnmanagedCallersOnly]
    static int Length(byte* text) => MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text).Length;

    static void Main()
    {
        delegate* unmanaged[Cdecl]<int, int, int> sum = &Sum;
        Console.WriteLine($"{sum(2, 3)} {Marshal.GetDelegateForFunctionPointer<Add>((nint)sum)(4, 5)}");

        nint length = (nint)(delegate* unmanaged<byte*, int>)&Length;
        Console.WriteLine(Marshal.GetDelegateForFunctionPointer<Measure>(length)("héllo"));
        Console.WriteLine(Marshal.GetDelegateForFunctionPointer<MeasureWide>(length)("hello"));

        Greet greet = (name, isLoud) => isLoud ? $"HI {name}" : $"hi {name}";
        nint pointer = Marshal.GetFunctionPointerForDelegate(greet);
        fixed (byte* name = "you\0"u8)
            Console.WriteLine(Marshal.PtrToStringUTF8(((delegate* unmanaged<byte*, int, nint>)pointer)(name, 256)));
        Console.WriteLine(ReferenceEquals(greet, Marshal.GetDelegateForFunctionPointer<Greet>(pointer)));
        GC.KeepAlive(greet);

        Bump bump = (ref int value) => value++;
        int count = 1;
        ((delegate* unmanaged<int*, void>)Marshal.GetFunctionPointerForDelegate(bump))(&count);
        Console.WriteLine(count);
        GC.KeepAlive(bump);
    }
}
