using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var a = new sbyte[2]; var b = new byte[2]; var c = new short[2]; var d = new ushort[2]; var e = new int[2];
        var f = new uint[2]; var g = new long[2]; var h = new float[2]; var i = new double[2]; var j = new IntPtr[2];
        var k = new string[2]; var l = new decimal[2]; var m = new bool[2];
        a[1] = -1; b[1] = 255; c[1] = -2; d[1] = 65535; e[1] = -3; f[1] = uint.MaxValue; g[1] = long.MinValue;
        h[1] = 0.1f; i[1] = 0.1; j[1] = (IntPtr)(-4); k[1] = "k"; l[1] = 1.5m; m[1] = true;
        for (int n = 0; n < 2; n++)
            WriteLine($"{a[n] + 0L} {b[n] + 0L} {c[n] + 0L} {d[n] + 0L} {e[n]} {f[n] + 0L} {g[n]} {h[n]} {i[n]} {j[n]} {k[n]} {l[n]} {m[n]}");
    }
}
