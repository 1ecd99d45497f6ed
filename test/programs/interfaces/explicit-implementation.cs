using System;
using static System.Console;

interface ILeft { string Name(); }
interface IRight { string Name(); }
class Both : ILeft, IRight
{
    string ILeft.Name() => "left";
    public string Name() => "public";
}

static class Program
{
    static void Main()
    {
        var both = new Both();
        WriteLine($"{((ILeft)both).Name()} {((IRight)both).Name()} {both.Name()}");
    }
}
