using System;
using static System.Console;

static class Program
{
    static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    static void Main()
    {
        foreach (long v in new[] { 0, -1, 16777217, 0x80000000, 9007199254740993, -9007199254740995, long.MinValue, long.MaxValue })
            WriteLine($"{Bits(v):x} {Bits((ulong)v):x} {Bits((int)v):x} {Bits((uint)v):x} {Bits((float)(int)v):x} {Bits((float)v):x}");
    }
}
