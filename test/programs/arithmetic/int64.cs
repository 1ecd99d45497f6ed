using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        long[] values = { 0, -1, 7, 0xFFFFFFFF, 0x100000000, -0x80000001L, 0x123456789ABCDEF, long.MaxValue, long.MinValue };
        foreach (long a in values)
            foreach (long b in values)
                WriteLine($"{a + b} {a - b} {a * b} {a & b} {a | b} {a ^ b} {-a} {~b}");
    }
}
