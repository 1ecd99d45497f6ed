using System.Collections.Generic;
using System.Runtime.CompilerServices;

namespace System.Runtime.InteropServices
{
    /// <summary>How a collection expression fills a List.</summary>
    public static class CollectionsMarshal
    {
#pragma warning disable 649
        /// <summary>The fields of Mono's List, in its order, so that the two are laid out alike.</summary>
        sealed class ListFields<T>
        {
            public T[] Items;
            public int Size;
            public int Version;
            public object SyncRoot;
        }

        public static Span<T> AsSpan<T>(List<T> list) =>
            list == null ? default(Span<T>) : new Span<T>(Unsafe.As<ListFields<T>>(list).Items, 0, list.Count);

        public static void SetCount<T>(List<T> list, int count)
        {
            if (count < 0) throw new ArgumentOutOfRangeException(nameof(count), "Non-negative number required.");
            if (count > list.Capacity) list.Capacity = Math.Max(count, 2 * list.Capacity);
            var fields = Unsafe.As<ListFields<T>>(list);
            if (count < fields.Size) Array.Clear(fields.Items, count, fields.Size - count);
            fields.Size = count;
            fields.Version++;
        }
    }
}
