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
        foreach (double v in new[] { 0.5, -1.0, 127.9, 256.0, -32769.0, 2147483647.0, 2147483648.0, 4294967296.0, 1e19, 1e20, double.NaN })
        {
            Try(() => checked((sbyte)v)); Try(() => checked((byte)v)); Try(() => checked((short)v));
            Try(() => checked((ushort)v)); Try(() => checked((int)v)); Try(() => checked((uint)v));
            Try(() => checked((long)v)); Try(() => checked((ulong)v));
        }
    }
}
