using System.Collections;
using System.Runtime.CompilerServices;

Bag<string> bag = ["x", "y", args.Length.ToString()];
Bag<int> numbers = [1, .. Enumerable.Range(5, 3)];
Console.WriteLine($"{string.Concat(bag)} {numbers.Sum()} {Total(1, 2, 3)}");
static int Total(params Bag<int> items) => items.Sum();

[CollectionBuilder(typeof(Bag), nameof(Bag.Create))]
class Bag<T>(T[] items) : IEnumerable<T>
{
    public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
static class Bag { public static Bag<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray()); }
