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
        int[] numbers = { 1, 2, 3, 4, 5, 6 };
        Array.Copy(numbers, 0, numbers, 2, 4);
        Array.Clear(numbers, 0, 1);
        var wide = new long[6];
        var boxes = new object[6];
        Array.Copy(numbers, wide, 6);
        Array.Copy((int[])numbers.Clone(), boxes, 6);
        Buffer.BlockCopy(new byte[] { 1, 1 }, 0, numbers, 1, 2);
        WriteLine($"{string.Join(",", numbers)} {string.Join(",", wide)} {string.Join(",", boxes)}");
        Try(() => { Array.Copy(boxes, new string[6], 6); return 0; });
        Try(() => { Array.Copy(new[] { "a", null, "c" }, 1, boxes, 2, 2); return string.Join(",", boxes); });
        Try(() => { Array.Copy(new[] { "a" }, new Version[1], 1); return 0; });
        Try(() => { Array.Copy(new[,] { { "a" } }, boxes, 1); return 0; });
        Try(() => { Array.Copy(numbers, wide, 7); return 0; });
    }
}
