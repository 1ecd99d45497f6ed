// A static virtual method whose type argument is an interface runs that interface's most specific default.
using System;

interface IShape
{
    static virtual string Name() => "shape";
    static virtual string Sized<T>() => "sized by " + typeof(T).Name;
}
interface IQuiet : IShape { }
interface IRound : IShape { static string IShape.Name() => "round"; }
interface ISink<in T> { static virtual string Name() => "sink of " + typeof(T).Name; }

static class Program
{
    static string Name<T>() where T : IShape => T.Name();
    static string Sized<T>() where T : IShape => T.Sized<byte>();
    static Func<string> Deferred<T>() where T : IShape => T.Name;
    static string Sink<T>() where T : ISink<string> => T.Name();

    static void Main()
    {
        Console.WriteLine($"{Name<IShape>()}, {Name<IQuiet>()}, {Name<IRound>()}");
        Console.WriteLine($"{Sized<IShape>()}, {Deferred<IShape>()()}, {Deferred<IRound>()()}");
        Console.WriteLine($"{Sink<ISink<string>>()}, {Sink<ISink<object>>()}");
    }
}
