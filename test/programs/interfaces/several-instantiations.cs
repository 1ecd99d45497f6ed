using System;
using static System.Console;

interface IHandle<T> { string Handle(T value); }
interface IBoth : IHandle<int>, IHandle<string> { }
abstract class Half : IBoth
{
    public string Handle(int value) => "int";
    public abstract string Handle(string value);
}
class Whole<T> : Half, IHandle<T[]>
{
    public override string Handle(string value) => "string";
    string IHandle<T[]>.Handle(T[] value) => "array";
}

static class Program
{
    static string Call<T>(object handler) => ((IHandle<T>)handler).Handle(default(T));

    static void Main()
    {
        var whole = new Whole<long>();
        WriteLine($"{Call<int>(whole)} {Call<string>(whole)} {Call<long[]>(whole)} {whole is IHandle<long>}");
    }
}
