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
            checked
            {
                Try(() => (sbyte)v); Try(() => (byte)v); Try(() => (short)v); Try(() => (ushort)v);
                Try(() => (int)v); Try(() => (uint)v); Try(() => (long)v);
                Try(() => (sbyte)i); Try(() => (byte)i); Try(() => (short)i); Try(() => (ushort)i); Try(() => (int)i);
            }
        }
    }
}
