using System;
using System.Runtime.InteropServices;
using static System.Console;

[StructLayout(LayoutKind.Explicit)]
struct Union
{
    [FieldOffset(0)] public ulong Whole;
    [FieldOffset(0)] public double Real;
    [FieldOffset(4)] public int High;
    [FieldOffset(1)] public byte Second;
}

static class Program
{
    static void Main()
    {
        var union = new Union { Real = -2 };
        union.Second = 0xAB;
        WriteLine($"{union.Whole:x} {union.High}");
        union.High = 0x3FF00000;
        WriteLine(union.Real.ToString("R"));
    }
}
