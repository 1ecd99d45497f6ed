using System;
using static System.Console;

static class Program
{
    static long field = 3;
    static void Swap<T>(ref T a, ref T b) { T kept = a; a = b; b = kept; }
    static void Fill(out sbyte a, out ushort b, out float c, out double d) { a = -1; b = 65535; c = 1.5f; d = 2.5; }
    static int Aliased(ref int a, ref int b) { a = 1; b = 2; return a; }

    static void Main()
    {
        long[] cells = { 1L << 40 };
        Swap(ref field, ref cells[0]);
        string x = "x", y = "y";
        Swap(ref x, ref y);
        Fill(out sbyte a, out ushort b, out float c, out double d);
        int same = 0;
        WriteLine($"{field} {cells[0]} {x}{y} {a} {b} {c} {d} {Aliased(ref same, ref same)}");
    }
}
