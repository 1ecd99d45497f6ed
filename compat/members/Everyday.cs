// Small members that the SDK's analysers ask for, so that most current code has them.
using System;

namespace Cilvm
{
    public static class ArgumentNullExceptionMembers
    {
        public static void ThrowIfNull(object argument, string paramName) => ArrayMembers.NotNull(argument, paramName);
    }

    public static class ArgumentExceptionMembers
    {
        public static void ThrowIfNullOrEmpty(string argument, string paramName)
        {
            if (ArrayMembers.NotNull(argument, paramName).Length == 0)
                throw new ArgumentException("The value cannot be an empty string.", paramName);
        }

        public static void ThrowIfNullOrWhiteSpace(string argument, string paramName)
        {
            if (string.IsNullOrWhiteSpace(ArrayMembers.NotNull(argument, paramName)))
                throw new ArgumentException("The value cannot be an empty string or composed entirely of whitespace.",
                    paramName);
        }
    }

    public static class ArgumentOutOfRangeExceptionMembers
    {
        public static void ThrowIfZero<T>(T value, string name) =>
            Require(Compare(value, default(T)) != 0, value, name, "a non-zero value");
        public static void ThrowIfNegative<T>(T value, string name) =>
            Require(Compare(value, default(T)) >= 0, value, name, "a non-negative value");
        public static void ThrowIfNegativeOrZero<T>(T value, string name) =>
            Require(Compare(value, default(T)) > 0, value, name, "a non-negative and non-zero value");
        public static void ThrowIfLessThan<T>(T value, T other, string name) =>
            Require(Compare(value, other) >= 0, value, name, "greater than or equal to '{0}'", other);
        public static void ThrowIfLessThanOrEqual<T>(T value, T other, string name) =>
            Require(Compare(value, other) > 0, value, name, "greater than '{0}'", other);
        public static void ThrowIfGreaterThan<T>(T value, T other, string name) =>
            Require(Compare(value, other) <= 0, value, name, "less than or equal to '{0}'", other);
        public static void ThrowIfGreaterThanOrEqual<T>(T value, T other, string name) =>
            Require(Compare(value, other) < 0, value, name, "less than '{0}'", other);

        static int Compare<T>(T a, T b) => System.Collections.Generic.Comparer<T>.Default.Compare(a, b);

        static void Require<T>(bool holds, T value, string name, string rule, T other = default(T))
        {
            if (holds) return;
            string message = $"{name} ('{value}') must be {string.Format(rule, other)}.";
            throw new ArgumentOutOfRangeException(name, value, message);
        }
    }

    public static class DelegateMembers
    {
        public static Delegate Combine(ReadOnlySpan<Delegate> delegates) => Delegate.Combine(delegates.ToArray());
    }

    public static class ObjectDisposedExceptionMembers
    {
        public static void ThrowIf(bool condition, object instance) => ThrowIf(condition, instance?.GetType());

        public static void ThrowIf(bool condition, Type type)
        {
            if (condition) throw new ObjectDisposedException(type?.FullName);
        }
    }

    public static class EnumMembers
    {
        public static T[] GetValues<T>() => (T[])Enum.GetValues(typeof(T));
        public static string[] GetNames<T>() => Enum.GetNames(typeof(T));
        public static string GetName<T>(T value) => Enum.GetName(typeof(T), value);
        public static bool IsDefined<T>(T value) => Enum.IsDefined(typeof(T), value);
    }

    public static class CharMembers
    {
        public static bool IsAsciiDigit(char c) => c >= '0' && c <= '9';
        public static bool IsAsciiLetter(char c) => (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
        public static bool IsAsciiLetterOrDigit(char c) => IsAsciiLetter(c) || IsAsciiDigit(c);
    }

    public static class RandomMembers
    {
        /// <summary>Any thread may use Random.Shared.</summary>
        sealed class Locked : Random
        {
            public static readonly Random Instance = new Locked();
            readonly Random inner = new Random();

            public override int Next() { lock (inner) return inner.Next(); }
            public override int Next(int limit) { lock (inner) return inner.Next(limit); }
            public override int Next(int least, int limit) { lock (inner) return inner.Next(least, limit); }
            public override void NextBytes(byte[] buffer) { lock (inner) inner.NextBytes(buffer); }
            protected override double Sample() { lock (inner) return inner.NextDouble(); }
        }

        public static Random get_Shared() => Locked.Instance;
    }
}
