// options: -unsafe
using System;
using System.Runtime.InteropServices;
using static System.Console;

struct Natural { public byte A; public int B; public short C; }
[StructLayout(LayoutKind.Sequential, Pack = 1)] struct Packed { public byte A; public long B; public double C; }
[StructLayout(LayoutKind.Sequential, Size = 32)] struct Padded { public int A; }

static unsafe class Program
{
    static void Main()
    {
        Natural natural;
        var packed = new Packed { A = 1, B = -2, C = 0.5 };
        WriteLine($"{sizeof(Natural)} {(byte*)&natural.B - (byte*)&natural} {(byte*)&natural.C - (byte*)&natural}");
        WriteLine($"{sizeof(Packed)} {(byte*)&packed.C - (byte*)&packed} {packed.B} {packed.C} {sizeof(Padded)}");
    }
}
