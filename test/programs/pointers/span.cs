using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        int[] values = { 1, 2, 3, 4, 5 };
        var span = new Span<int>(values).Slice(1, 3);
        span[0] = 20;
        span.Slice(1).Fill(9);
        span.CopyTo(new Span<int>(values));
        WriteLine(string.Join(",", values) + " " + span.Length);
        try { span[3] = 0; } catch (IndexOutOfRangeException) { WriteLine("out of range"); }
        WriteLine("hello world".AsSpan().Slice(6).ToString());
    }
}
