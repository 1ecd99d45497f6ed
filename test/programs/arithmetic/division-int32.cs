using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (int a in new[] { 0, 7, -7, 1000000007, int.MaxValue, int.MinValue })
            foreach (int b in new[] { 1, 2, -2, 10, int.MaxValue, int.MinValue })
                WriteLine($"{a / b} {a % b} {(uint)a / (uint)b} {(uint)a % (uint)b}");
    }
}
