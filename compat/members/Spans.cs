// What collection expressions, inline arrays and constant data compile to, and the methods for spans that the compiler
// picks for arrays instead of LINQ's.
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cilvm
{
    public static class SpanMembers<T>
    {
        public static void Construct(ref Span<T> self, ref T element)
        {
            self = MemoryMarshal.CreateSpan(ref element, 1);
        }
    }

    public static class ReadOnlySpanMembers<T>
    {
        public static void Construct(ref ReadOnlySpan<T> self, ref T element)
        {
            self = MemoryMarshal.CreateReadOnlySpan(ref element, 1);
        }

        public static ReadOnlySpan<T> CastUp<TDerived>(ReadOnlySpan<TDerived> items) =>
            MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TDerived, T>(ref MemoryMarshal.GetReference(items)),
                items.Length);
    }

    public static unsafe class UnsafeMembers
    {
        public static ref T AsRef<T>(ref T source) => ref source;
        public static ref T NullRef<T>() => ref Unsafe.AsRef<T>(null);
        public static bool IsNullRef<T>(ref T source) => Unsafe.AsPointer(ref source) == null;
        public static void SkipInit<T>(ref T value) { }
    }

    public static class RuntimeHelpersMembers
    {
        static class Constants<T>
        {
            public static readonly Dictionary<IntPtr, T[]> ByField = new Dictionary<IntPtr, T[]>();
        }

        public static ReadOnlySpan<T> CreateSpan<T>(RuntimeFieldHandle field)
        {
            var known = Constants<T>.ByField;
            T[] items;
            lock (known)
            {
                if (!known.TryGetValue(field.Value, out items))
                {
                    items = new T[Marshal.SizeOf(FieldInfo.GetFieldFromHandle(field).FieldType) / Unsafe.SizeOf<T>()];
                    RuntimeHelpers.InitializeArray(items, field);
                    known.Add(field.Value, items);
                }
            }
            return new ReadOnlySpan<T>(items);
        }
    }

    public static class MemoryExtensionsMembers
    {
        public static bool Contains<T>(Span<T> span, T value) => IndexOf<T>(span, value, null) >= 0;
        public static bool Contains<T>(ReadOnlySpan<T> span, T value) => IndexOf(span, value, null) >= 0;
        public static bool Contains<T>(ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer) =>
            IndexOf(span, value, comparer) >= 0;

        public static int IndexOf<T>(ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer)
        {
            comparer = comparer ?? EqualityComparer<T>.Default;
            for (int i = 0; i < span.Length; i++)
                if (comparer.Equals(At(span, i), value)) return i;
            return -1;
        }

        public static bool SequenceEqual<T>(Span<T> span, ReadOnlySpan<T> other, IEqualityComparer<T> comparer) =>
            SequenceEqual((ReadOnlySpan<T>)span, other, comparer);

        public static bool SequenceEqual<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> other, IEqualityComparer<T> comparer)
        {
            comparer = comparer ?? EqualityComparer<T>.Default;
            if (span.Length != other.Length) return false;
            for (int i = 0; i < span.Length; i++)
                if (!comparer.Equals(At(span, i), At(other, i))) return false;
            return true;
        }

        public static int Count<T>(ReadOnlySpan<T> span, T value)
        {
            int count = 0;
            for (int i = 0; i < span.Length; i++)
                if (EqualityComparer<T>.Default.Equals(At(span, i), value)) count++;
            return count;
        }

        public static void Sort<T>(Span<T> span) => Sort(span, Comparer<T>.Default.Compare);

        public static void Sort<T>(Span<T> span, Comparison<T> comparison)
        {
            T[] items = span.ToArray();
            Array.Sort(items, comparison);
            items.CopyTo(span);
        }

        public static bool StartsWith<T>(ReadOnlySpan<T> span, T value) =>
            !span.IsEmpty && EqualityComparer<T>.Default.Equals(At(span, 0), value);
        public static bool EndsWith<T>(ReadOnlySpan<T> span, T value) =>
            !span.IsEmpty && EqualityComparer<T>.Default.Equals(At(span, span.Length - 1), value);

        public static Span<char> Trim(Span<char> span) => TrimEnd(TrimStart(span));
        public static Span<char> TrimStart(Span<char> span) =>
            span.Slice(span.Length - MemoryExtensions.TrimStart(span).Length);
        public static Span<char> TrimEnd(Span<char> span) => span.Slice(0, MemoryExtensions.TrimEnd(span).Length);

        public static ReadOnlySpan<char> AsSpan(string text, Index start) =>
            text.AsSpan(start.GetOffset(text?.Length ?? 0));

        public static ReadOnlySpan<char> AsSpan(string text, Range range)
        {
            var (start, length) = range.GetOffsetAndLength(text?.Length ?? 0);
            return text.AsSpan(start, length);
        }

        // mcs cannot call the indexer of a ReadOnlySpan, which returns a read-only reference.
        static T At<T>(ReadOnlySpan<T> span, int index) => Unsafe.Add(ref MemoryMarshal.GetReference(span), index);
    }
}
