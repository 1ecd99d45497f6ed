// A ref struct may be a type argument only where the parameter allows it.
using System;

interface ICount { int Count(); }
ref struct Window(Span<int> items) : ICount
{
    readonly Span<int> items = items;
    public int Count() => items.Length;
}
class Allows<T> where T : allows ref struct { }
class Plain<T> { }

static class Program
{
    static int Count<T>(T value) where T : ICount, allows ref struct => value.Count();
    static bool IsNull<T>(T value) where T : allows ref struct => value is null;
    static R Apply<T, R>(Func<T, R> function, T value) where T : allows ref struct => function(value);

    static void Main()
    {
        var window = new Window(new int[3]);
        Console.WriteLine($"{Count(window)} {IsNull(window)} {Apply(w => w.Count() + 1, window)}");
        foreach (var generic in new[] { typeof(Allows<>), typeof(Plain<>) })
        {
            try { Console.WriteLine(generic.MakeGenericType(typeof(Window))); }
            catch (Exception e) { Console.WriteLine(e.GetType().Name); }
        }
    }
}
