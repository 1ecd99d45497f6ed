// Interlocked for the types that Mono's lacks. cilvm changes threads only at a call or a backward branch, so the code
// between the read of a location and its write is atomic as long as it has neither.
using System;
using System.Runtime.CompilerServices;

namespace Cilvm
{
    public static class InterlockedMembers
    {
        public static ulong Read(ref ulong at) => at;
        public static uint Increment(ref uint at) => ++at;
        public static ulong Increment(ref ulong at) => ++at;
        public static uint Decrement(ref uint at) => --at;
        public static ulong Decrement(ref ulong at) => --at;
        public static uint Add(ref uint at, uint value) => at += value;
        public static ulong Add(ref ulong at, ulong value) => at += value;

        public static int And(ref int at, int value) { var old = at; at &= value; return old; }
        public static uint And(ref uint at, uint value) { var old = at; at &= value; return old; }
        public static long And(ref long at, long value) { var old = at; at &= value; return old; }
        public static ulong And(ref ulong at, ulong value) { var old = at; at &= value; return old; }

        public static int Or(ref int at, int value) { var old = at; at |= value; return old; }
        public static uint Or(ref uint at, uint value) { var old = at; at |= value; return old; }
        public static long Or(ref long at, long value) { var old = at; at |= value; return old; }
        public static ulong Or(ref ulong at, ulong value) { var old = at; at |= value; return old; }

        public static sbyte Exchange(ref sbyte at, sbyte value) => Exchange<sbyte>(ref at, value);
        public static byte Exchange(ref byte at, byte value) => Exchange<byte>(ref at, value);
        public static short Exchange(ref short at, short value) => Exchange<short>(ref at, value);
        public static ushort Exchange(ref ushort at, ushort value) => Exchange<ushort>(ref at, value);
        public static uint Exchange(ref uint at, uint value) => Exchange<uint>(ref at, value);
        public static ulong Exchange(ref ulong at, ulong value) => Exchange<ulong>(ref at, value);
        public static UIntPtr Exchange(ref UIntPtr at, UIntPtr value) => Exchange<UIntPtr>(ref at, value);

        public static T Exchange<T>(ref T at, T value) { var old = at; at = value; return old; }

        public static sbyte CompareExchange(ref sbyte at, sbyte value, sbyte expected) =>
            CompareExchange<sbyte>(ref at, value, expected);
        public static byte CompareExchange(ref byte at, byte value, byte expected) =>
            CompareExchange<byte>(ref at, value, expected);
        public static short CompareExchange(ref short at, short value, short expected) =>
            CompareExchange<short>(ref at, value, expected);
        public static ushort CompareExchange(ref ushort at, ushort value, ushort expected) =>
            CompareExchange<ushort>(ref at, value, expected);
        public static uint CompareExchange(ref uint at, uint value, uint expected) =>
            CompareExchange<uint>(ref at, value, expected);
        public static ulong CompareExchange(ref ulong at, ulong value, ulong expected) =>
            CompareExchange<ulong>(ref at, value, expected);
        public static UIntPtr CompareExchange(ref UIntPtr at, UIntPtr value, UIntPtr expected) =>
            CompareExchange<UIntPtr>(ref at, value, expected);

        /// <summary>T may be an enum or a primitive too, so values are compared by their bits.</summary>
        public static T CompareExchange<T>(ref T at, T value, T expected)
        {
            int size = Unsafe.SizeOf<T>();
            ref byte ours = ref Unsafe.As<T, byte>(ref at);
            ref byte theirs = ref Unsafe.As<T, byte>(ref expected);
            T old;
            bool isSame;
            if (size == 4)
            {
                ref int a = ref Unsafe.As<byte, int>(ref ours), b = ref Unsafe.As<byte, int>(ref theirs);
                old = at;
                isSame = a == b;
            }
            else if (size == 8)
            {
                ref long a = ref Unsafe.As<byte, long>(ref ours), b = ref Unsafe.As<byte, long>(ref theirs);
                old = at;
                isSame = a == b;
            }
            else if (size > 2) throw new NotSupportedException($"Interlocked cannot compare values of {typeof(T)}.");
            else
            {
                // One or two bytes: the first and the last.
                ref byte a = ref Unsafe.Add(ref ours, size - 1), b = ref Unsafe.Add(ref theirs, size - 1);
                old = at;
                isSame = ours == theirs && a == b;
            }
            if (isSame) at = value;
            return old;
        }
    }
}
