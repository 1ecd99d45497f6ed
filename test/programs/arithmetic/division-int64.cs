using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (long a in new[] { 0, 7, -7, 9007199254740993, -0x100000000, long.MaxValue, long.MinValue })
            foreach (long b in new[] { 1, -2, 10, 0xFFFFFFFF, 0x100000001, long.MaxValue, long.MinValue })
                WriteLine($"{a / b} {a % b} {(ulong)a / (ulong)b} {(ulong)a % (ulong)b}");
    }
}
