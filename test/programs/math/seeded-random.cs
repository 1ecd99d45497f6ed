using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var random = new Random(42);
        for (int i = 0; i < 4; i++) WriteLine($"{random.Next()} {random.Next(10, 20)} {random.NextDouble():R}");
    }
}
