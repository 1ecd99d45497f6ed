using System;
using System.Linq;
using static System.Console;

static class Program
{
    static void Main()
    {
        var query = new[] { 1, 2, 3, 4 }.Select(n => { WriteLine("saw " + n); return n * 2; });
        WriteLine("built");
        WriteLine(query.First(n => n > 2));
    }
}
