using System;
using static System.Console;

static class Program
{
    static string Mix(byte a, long b, float c, string d, short e, double f, decimal g, bool h, ulong i, char j, sbyte k, float l)
    {
        k -= 100;
        l *= 2;
        return $"{a} {b} {c} {d} {e} {f} {g} {h} {i} {j} {k} {l}";
    }

    static void Main()
    {
        WriteLine(Mix(200, -1L << 40, 1.5f, "s", -3, 2.25, 9.99m, true, ulong.MaxValue, 'x', -100, 0.25f));
    }
}
