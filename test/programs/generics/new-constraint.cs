using System;
using System.Collections.Generic;
using static System.Console;

class Made { public int Id = 7; }
struct Blank { public int Id; }

static class Program
{
    static T Make<T>() where T : new() => new T();

    static void Main()
    {
        WriteLine($"{Make<Made>().Id} {Make<Blank>().Id} {Make<long>()} {Make<List<string>>().Count}");
    }
}
