using System;

namespace Own
{
    struct Key : IComparable<Key>
    {
        public int N;
        public int CompareTo(Key other) => N - other.N;
    }
    class Box<T>
    {
        public T Value;
        public Box(T value) { Value = value; }
        public Box<U> With<U>(U value) => new Box<U>(value);
    }

    static class Program
    {
        static T Larger<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) > 0 ? a : b;

        static void Main()
        {
            new Box<int>(1).With("text").With(new Key()).With(2.5);
            Larger("a", "b");
            var keys = new[] { Larger(new Key { N = 1 }, new Key { N = 2 }), new Key() };
            Array.Sort(keys);
        }
    }
}
