using System;
using static System.Console;

static class Program
{
    static string Join(long a, double b, object c, int d) => $"{a} {b} {c} {d}";

    static void Main()
    {
        for (int i = 0; i < 4; i++)
            WriteLine(Join(i + (i > 1 ? 1L << 40 : -1), i % 2 == 0 ? 0.5 : i, i == 0 ? (object)"text" : i, i * (i < 3 ? i++ : 7)));
    }
}
