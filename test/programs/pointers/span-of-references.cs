using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var span = new Span<string>(new string[4]).Slice(1);
        for (int i = 0; i < span.Length; i++) { span[i] = "item" + i; GC.Collect(); }
        WriteLine(string.Join(",", span.ToArray()));
    }
}
