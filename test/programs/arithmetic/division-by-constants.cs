using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (int a in new[] { 0, 1, -1, 9, -9, 1023, -1025, int.MaxValue, int.MinValue })
        {
            long b = a * 0x10001L;
            WriteLine($"{a / 2} {a % 2} {a / 8} {a % 8} {a / -4} {a / 7} {a % 10} {(uint)a / 16} {(uint)a % 3}");
            WriteLine($"{b / 2} {b % 2} {b / 1024} {b % -8} {b / 10} {(ulong)b / 4} {(ulong)b % 1000000007}");
        }
    }
}
