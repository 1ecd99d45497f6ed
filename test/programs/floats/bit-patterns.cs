using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (long bits in new[] { 1, 0x3FF0000000000001, 0x7FF0000000000000, 0x7FF8000000000123 })
        {
            double[] stored = { BitConverter.Int64BitsToDouble(bits) };
            WriteLine($"{stored[0]:R} {double.IsNaN(stored[0])} {double.IsInfinity(stored[0])}");
        }
        WriteLine(BitConverter.ToString(BitConverter.GetBytes(-1.5f)));
        WriteLine(BitConverter.ToSingle(new byte[] { 0, 0, 0x20, 0x41 }, 0));
    }
}
