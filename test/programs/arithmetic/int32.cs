using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        int[] values = { 0, 1, -1, 7, -13, 65537, int.MaxValue, int.MinValue };
        foreach (int a in values)
            foreach (int b in values)
                WriteLine($"{a + b} {a - b} {a * b} {a & b} {a | b} {a ^ b} {-a} {~b}");
    }
}
