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
        int zero = 0;
        long longZero = 0;
        Try(() => 1 / zero);
        Try(() => 1 % zero);
        Try(() => 1u / (uint)zero);
        Try(() => 1u % (uint)zero);
        Try(() => 1L / longZero);
        Try(() => 1L % longZero);
        Try(() => 1UL / (ulong)longZero);
        Try(() => 1UL % (ulong)longZero);
        Try(() => 1m / zero);
    }
}
