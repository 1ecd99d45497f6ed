using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (double v in new[] { 0.0, -0.9, 0.9, 1.5, -2.5, 127.99 })
            WriteLine($"{(sbyte)v} {(short)v} {(int)v} {(long)v} {(int)(float)v} {(long)(float)v}");
        double[] large = { 255.9, 65535.9, 4294967295.9, -2147483648.9, 9e18, -9e18, 1.8e19 };
        WriteLine($"{(byte)large[0]} {(ushort)large[1]} {(uint)large[2]} {(int)large[3]}");
        WriteLine($"{(long)large[4]} {(long)large[5]} {(ulong)large[6]}");
    }
}
