using System;
using static System.Console;

class Node<T> where T : Node<T> { public T Next; public Node<T> Self() => this; }
class Leaf : Node<Leaf> { }
class Expanding<T> { public Expanding<Expanding<T>> Grow() => new Expanding<Expanding<T>>(); }
struct Key : IEquatable<Key> { public static Key Last; public int Id; public bool Equals(Key other) => true; }

static class Program
{
    static void Main()
    {
        WriteLine(new Leaf { Next = new Leaf() }.Next.Self());
        WriteLine(new Expanding<int>().Grow().Grow());
        Key.Last = new Key { Id = 4 };
        WriteLine(Key.Last.Id);
    }
}
