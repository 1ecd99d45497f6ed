using System;
using static System.Console;

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        long[] values = { 0, 1, -1, 3037000500, 0x100000000, -0x80000000L, long.MaxValue, long.MinValue };
        foreach (long a in values)
            foreach (long b in values)
            {
                ulong x = (ulong)a, y = (ulong)b;
                Try(() => checked(a + b)); Try(() => checked(a - b)); Try(() => checked(a * b));
                Try(() => checked(x + y)); Try(() => checked(x - y)); Try(() => checked(x * y));
            }
    }
}
