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
        foreach (ulong v in new ulong[] { 127, 128, 256, 32768, 65536, 0x80000000, 0x100000000, 1UL << 63, ulong.MaxValue })
        {
            uint i = (uint)v;
            Try(() => checked((sbyte)v)); Try(() => checked((byte)v)); Try(() => checked((short)v));
            Try(() => checked((ushort)v)); Try(() => checked((int)v)); Try(() => checked((uint)v));
            Try(() => checked((long)v)); Try(() => checked((sbyte)i)); Try(() => checked((byte)i));
            Try(() => checked((short)i)); Try(() => checked((ushort)i)); Try(() => checked((int)i));
        }
    }
}
