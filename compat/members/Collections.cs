// Lists and LINQ: what spreads and slices compile to, and the newer operators that everyday code uses.
using System;
using System.Collections.Generic;
using System.Linq;

namespace Cilvm
{
    public static class ListMembers<T>
    {
        public static List<T> Slice(List<T> self, int start, int length) => self.GetRange(start, length);
    }

    public static class CollectionExtensionsMembers
    {
        public static void AddRange<T>(List<T> list, ReadOnlySpan<T> source) => list.AddRange(source.ToArray());
        public static void InsertRange<T>(List<T> list, int index, ReadOnlySpan<T> source) =>
            list.InsertRange(index, source.ToArray());
    }

    public static class ArrayMembers
    {
        public static void Clear(Array array) =>
            Array.Clear(NotNull(array, nameof(array)), array.GetLowerBound(0), array.Length);

        internal static T NotNull<T>(T value, string name) where T : class =>
            value ?? throw new ArgumentNullException(name);
    }

    public static class EnumerableMembers
    {
        public static IEnumerable<T> Reverse<T>(T[] source) => Enumerable.Reverse(source);
        public static IOrderedEnumerable<T> Order<T>(IEnumerable<T> source) => source.OrderBy(item => item);
        public static IOrderedEnumerable<T> OrderDescending<T>(IEnumerable<T> source) =>
            source.OrderByDescending(item => item);
        public static IOrderedEnumerable<T> Order<T>(IEnumerable<T> source, IComparer<T> comparer) =>
            source.OrderBy(item => item, comparer);
        public static IOrderedEnumerable<T> OrderDescending<T>(IEnumerable<T> source, IComparer<T> comparer) =>
            source.OrderByDescending(item => item, comparer);
        public static IEnumerable<(int, T)> Index<T>(IEnumerable<T> source) => source.Select((item, i) => (i, item));
        public static IEnumerable<(A, B)> Zip<A, B>(IEnumerable<A> first, IEnumerable<B> second) =>
            first.Zip(second, (a, b) => (a, b));
        public static T FirstOrDefault<T>(IEnumerable<T> source, T defaultValue) =>
            source.DefaultIfEmpty(defaultValue).First();
        public static T FirstOrDefault<T>(IEnumerable<T> source, Func<T, bool> predicate, T defaultValue) =>
            FirstOrDefault(source.Where(predicate), defaultValue);
        public static Dictionary<K, V> ToDictionary<K, V>(IEnumerable<KeyValuePair<K, V>> source) =>
            source.ToDictionary(pair => pair.Key, pair => pair.Value);
        public static T ElementAt<T>(IEnumerable<T> source, Index index) =>
            index.IsFromEnd ? source.Reverse().ElementAt(index.Value - 1) : source.ElementAt(index.Value);
        public static T MinBy<T, K>(IEnumerable<T> source, Func<T, K> keySelector) => Extreme(source, keySelector, -1);
        public static T MaxBy<T, K>(IEnumerable<T> source, Func<T, K> keySelector) => Extreme(source, keySelector, 1);

        static T Extreme<T, K>(IEnumerable<T> source, Func<T, K> keySelector, int sign)
        {
            ArrayMembers.NotNull(keySelector, nameof(keySelector));
            bool any = false;
            T best = default(T);
            K bestKey = default(K);
            foreach (T item in ArrayMembers.NotNull(source, nameof(source)))
            {
                K key = keySelector(item);
                if (any && key == null) continue;
                if (any && bestKey != null && Math.Sign(Comparer<K>.Default.Compare(key, bestKey)) != sign) continue;
                any = true;
                best = item;
                bestKey = key;
            }
            if (!any && best != null) throw new InvalidOperationException("Sequence contains no elements");
            return best;
        }

        public static IEnumerable<T> DistinctBy<T, K>(IEnumerable<T> source, Func<T, K> keySelector) =>
            Firsts(ArrayMembers.NotNull(source, nameof(source)),
                ArrayMembers.NotNull(keySelector, nameof(keySelector)));

        static IEnumerable<T> Firsts<T, K>(IEnumerable<T> source, Func<T, K> keySelector)
        {
            var seen = new HashSet<K>();
            foreach (T item in source)
                if (seen.Add(keySelector(item))) yield return item;
        }

        public static IEnumerable<T[]> Chunk<T>(IEnumerable<T> source, int size)
        {
            if (size < 1) throw new ArgumentOutOfRangeException(nameof(size));
            return Chunks(ArrayMembers.NotNull(source, nameof(source)), size);
        }

        static IEnumerable<T[]> Chunks<T>(IEnumerable<T> source, int size)
        {
            var chunk = new List<T>();
            foreach (T item in source)
            {
                chunk.Add(item);
                if (chunk.Count < size) continue;
                yield return chunk.ToArray();
                chunk.Clear();
            }
            if (chunk.Count > 0) yield return chunk.ToArray();
        }
    }
}
