// Overloads for native integers and for spans of digits.
using System;
using System.Globalization;

namespace Cilvm
{
    public static class MathMembers
    {
        public static IntPtr Abs(IntPtr value) => (IntPtr)Math.Abs((long)value);
        public static int Sign(IntPtr value) => Math.Sign((long)value);
        public static IntPtr Max(IntPtr a, IntPtr b) => (long)a > (long)b ? a : b;
        public static IntPtr Min(IntPtr a, IntPtr b) => (long)a < (long)b ? a : b;
        public static UIntPtr Max(UIntPtr a, UIntPtr b) => (ulong)a > (ulong)b ? a : b;
        public static UIntPtr Min(UIntPtr a, UIntPtr b) => (ulong)a < (ulong)b ? a : b;
        public static IntPtr Clamp(IntPtr value, IntPtr min, IntPtr max) =>
            (IntPtr)Math.Clamp((long)value, (long)min, (long)max);
    }

    public static class IntPtrMembers
    {
        public static bool Equals(ref IntPtr self, IntPtr other) => self == other;
        public static int CompareTo(ref IntPtr self, IntPtr other) => ((long)self).CompareTo((long)other);
    }

    public static class Int32Members
    {
        public static int Parse(ReadOnlySpan<char> text, IFormatProvider provider) =>
            int.Parse(text, NumberStyles.Integer, provider);
    }

    public static class Int64Members
    {
        public static long Parse(ReadOnlySpan<char> text, IFormatProvider provider) =>
            long.Parse(text, NumberStyles.Integer, provider);
    }

    public static class DoubleMembers
    {
        const NumberStyles Styles = NumberStyles.Float | NumberStyles.AllowThousands;

        public static double Parse(ReadOnlySpan<char> text, IFormatProvider provider) =>
            double.Parse(text, Styles, provider);
        public static bool TryParse(string text, IFormatProvider provider, out double result) =>
            double.TryParse(text, Styles, provider, out result);
    }
}
