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
            checked
            {
                Try(() => (sbyte)v); Try(() => (byte)v); Try(() => (short)v); Try(() => (ushort)v);
                Try(() => (int)v); Try(() => (uint)v); Try(() => (ulong)v);
                Try(() => (sbyte)i); Try(() => (byte)i); Try(() => (short)i); Try(() => (ushort)i);
                Try(() => (uint)i); Try(() => (ulong)i);
            }
        }
    }
}
