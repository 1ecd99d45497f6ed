using System;
using System.Linq;
using static System.Console;

static class Program
{
    static void Main()
    {
        var squares = Enumerable.Range(1, 20).Where(n => n % 3 != 0).Select(n => (long)n * n);
        WriteLine($"{squares.Sum()} {squares.Max()} {squares.Average():F3} {squares.Aggregate((a, b) => a ^ b)} {squares.Any(n => n == 9)}");
        WriteLine(string.Join(",", squares.Skip(2).Take(4).Reverse().Zip("abcd", (n, c) => c + "" + n)));
    }
}
