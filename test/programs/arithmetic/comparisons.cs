using System;
using static System.Console;

static class Program
{
    static int Bits(bool a, bool b, bool c, bool d) => (a ? 1 : 0) | (b ? 2 : 0) | (c ? 4 : 0) | (d ? 8 : 0);

    static void Main()
    {
        long[] values = { 0, 1, -1, 0x7FFFFFFF, 0x80000000, 0x100000000, long.MinValue, long.MaxValue };
        foreach (long a in values)
        {
            foreach (long b in values)
            {
                Write(Bits(a < b, a >= b, (ulong)a > (ulong)b, a == b).ToString("x"));
                Write(Bits((int)a > (int)b, (uint)a < (uint)b, (uint)a >= (uint)b, (int)a != (int)b).ToString("x"));
            }
            WriteLine();
        }
    }
}
