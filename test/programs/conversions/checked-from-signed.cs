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
        foreach (long v in new[] { -1, 127, 128, -129, 256, 32768, -32769, 65536, 0x80000000, -0x80000001L, 0x100000000 })
        {
            int i = (int)v;
            Try(() => checked((sbyte)v)); Try(() => checked((byte)v)); Try(() => checked((short)v));
            Try(() => checked((ushort)v)); Try(() => checked((int)v)); Try(() => checked((uint)v));
            Try(() => checked((ulong)v)); Try(() => checked((sbyte)i)); Try(() => checked((byte)i));
            Try(() => checked((short)i)); Try(() => checked((ushort)i)); Try(() => checked((uint)i));
            Try(() => checked((ulong)i));
        }
    }
}
