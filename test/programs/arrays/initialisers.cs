using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        WriteLine(string.Join(",", new byte[] { 1, 2, 3, 4, 5, 6, 255 }));
        WriteLine(string.Join(",", new[] { -1L, 2, 3, 4, 5, 1L << 50 }));
        WriteLine(string.Join(",", new[] { 0.5, 1.5, 2.5, 3.5, -4.5 }));
        WriteLine(new string(new[] { 'a', 'b', 'c', 'd', 'e', 'f' }));
        foreach (short value in new short[,] { { 1, 2, 3 }, { -4, -5, -6 } }) Write(value);
        WriteLine();
        for (int i = 0; i < 2; i++)
        {
            int[] fresh = { 1, 2, 3, 4, 5 };
            WriteLine(fresh[4]++);
        }
    }
}
