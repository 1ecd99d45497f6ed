using System;
using System.Linq;

public class Program
{
    public static int Square(int n) => n * n;

    static int Main(string[] args)
    {
        Console.WriteLine(Enumerable.Range(1, 4).Sum(n => Square(n)));
        Console.WriteLine(typeof(object).Assembly.Location);
        return args.Length;
    }
}
