// Overloads that the compiler prefers to the older ones, mostly for `params` spans.
using System;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Chars = System.ReadOnlySpan<char>;
using Objects = System.ReadOnlySpan<object>;
using Strings = System.ReadOnlySpan<string>;

namespace Cilvm
{
    public static class StringMembers
    {
        const StringSplitOptions TrimEntries = (StringSplitOptions)2;

        public static string Concat(Chars a, Chars b) => Concat(a, b, default(Chars), default(Chars));
        public static string Concat(Chars a, Chars b, Chars c) => Concat(a, b, c, default(Chars));

        public static unsafe string Concat(Chars a, Chars b, Chars c, Chars d)
        {
            string result = new string('\0', checked(a.Length + b.Length + c.Length + d.Length));
            fixed (char* start = result)
            {
                var all = new Span<char>(start, result.Length);
                a.CopyTo(all);
                b.CopyTo(all.Slice(a.Length));
                c.CopyTo(all.Slice(a.Length + b.Length));
                d.CopyTo(all.Slice(result.Length - d.Length));
            }
            return result;
        }

        public static string Concat(Strings values) => string.Concat(values.ToArray());
        public static string Concat(Objects values) => string.Concat(values.ToArray());
        public static string Format(string format, Objects args) => string.Format(format, args.ToArray());
        public static string Format(IFormatProvider provider, string format, Objects args) =>
            string.Format(provider, format, args.ToArray());
        public static string Join(string separator, Strings values) => string.Join(separator, values.ToArray());
        public static string Join(char separator, Strings values) => string.Join(separator, values.ToArray());
        public static string Join(char separator, Objects values) => Join(separator.ToString(), values);
        // The overload for object[] gives "" when the first element is null.
        public static string Join(string separator, Objects values) => string.Join<object>(separator, values.ToArray());
        public static string Create(IFormatProvider provider, ref DefaultInterpolatedStringHandler handler) =>
            handler.ToStringAndClear();
        public static string Create(IFormatProvider provider, Span<char> buffer,
            ref DefaultInterpolatedStringHandler handler) =>
            handler.ToStringAndClear();
        public static void CopyTo(string self, Span<char> destination) => self.AsSpan().CopyTo(destination);
        public static unsafe ref char GetPinnableReference(string self)
        {
            fixed (char* start = self) return ref *start;
        }

        public static string[] Split(string self, Chars separators) => self.Split(separators.ToArray());

        // Mono has these too, but refuses TrimEntries.
        public static string[] Split(string self, char separator, StringSplitOptions options) =>
            Trimmed(self.Split(separator, options & ~TrimEntries), options);
        public static string[] Split(string self, string separator, StringSplitOptions options) =>
            Trimmed(self.Split(separator, options & ~TrimEntries), options);
        public static string[] Split(string self, char[] separators, StringSplitOptions options) =>
            Trimmed(self.Split(separators, options & ~TrimEntries), options);
        public static string[] Split(string self, string[] separators, StringSplitOptions options) =>
            Trimmed(self.Split(separators, options & ~TrimEntries), options);

        static string[] Trimmed(string[] parts, StringSplitOptions options)
        {
            if ((options & TrimEntries) == 0) return parts;
            bool keepsEmpty = (options & StringSplitOptions.RemoveEmptyEntries) == 0;
            return parts.Select(part => part.Trim()).Where(part => keepsEmpty || part.Length > 0).ToArray();
        }
    }

    public static partial class StringBuilderMembers
    {
        // The handler has already written to the builder.
        public static StringBuilder Append(StringBuilder self, ref AppendInterpolatedStringHandler handler) => self;
        public static StringBuilder Append(StringBuilder self, IFormatProvider provider,
            ref AppendInterpolatedStringHandler handler) =>
            self;
        public static StringBuilder AppendLine(StringBuilder self, ref AppendInterpolatedStringHandler handler) =>
            self.AppendLine();
        public static StringBuilder AppendLine(StringBuilder self, IFormatProvider provider,
            ref AppendInterpolatedStringHandler handler) =>
            self.AppendLine();

        public static StringBuilder AppendFormat(StringBuilder self, string format, Objects args) =>
            self.AppendFormat(format, args.ToArray());
        public static StringBuilder AppendFormat(StringBuilder self, IFormatProvider provider, string format,
            Objects args) =>
            self.AppendFormat(provider, format, args.ToArray());
        public static StringBuilder AppendJoin(StringBuilder self, string separator, Strings values) =>
            self.AppendJoin(separator, values.ToArray());
        public static StringBuilder AppendJoin(StringBuilder self, string separator, Objects values) =>
            self.AppendJoin(separator, values.ToArray());
        public static StringBuilder AppendJoin(StringBuilder self, char separator, Strings values) =>
            self.AppendJoin(separator, values.ToArray());
        public static StringBuilder AppendJoin(StringBuilder self, char separator, Objects values) =>
            self.AppendJoin(separator, values.ToArray());
    }

    public static class RegexMembers
    {
        public static bool IsMatch(Regex self, Chars input) => self.IsMatch(input.ToString());
        public static bool IsMatch(Regex self, Chars input, int startat) => self.IsMatch(input.ToString(), startat);
        public static bool IsMatch(Chars input, string pattern) => Regex.IsMatch(input.ToString(), pattern);
        public static bool IsMatch(Chars input, string pattern, RegexOptions options) =>
            Regex.IsMatch(input.ToString(), pattern, options);
        public static bool IsMatch(Chars input, string pattern, RegexOptions options, TimeSpan matchTimeout) =>
            Regex.IsMatch(input.ToString(), pattern, options, matchTimeout);
    }

    public static class ConsoleMembers
    {
        public static void Write(string format, Objects args) => Console.Write(format, args.ToArray());
        public static void WriteLine(string format, Objects args) => Console.WriteLine(format, args.ToArray());
        public static void Write(Chars value) => Console.Write(value.ToString());
        public static void WriteLine(Chars value) => Console.WriteLine(value.ToString());
    }

    public static class TextWriterMembers
    {
        public static void Write(TextWriter self, string format, Objects args) => self.Write(format, args.ToArray());
        public static void WriteLine(TextWriter self, string format, Objects args) =>
            self.WriteLine(format, args.ToArray());
        public static void Write(TextWriter self, StringBuilder value) => self.Write(value?.ToString());
        public static void WriteLine(TextWriter self, StringBuilder value) => self.WriteLine(value?.ToString());
    }

    public static class StreamWriterMembers
    {
        public static void Write(StreamWriter self, string format, Objects args) => self.Write(format, args.ToArray());
        public static void WriteLine(StreamWriter self, string format, Objects args) =>
            self.WriteLine(format, args.ToArray());
    }

    public static class PathMembers
    {
        public static string Combine(Strings paths) => Path.Combine(paths.ToArray());
        public static string Join(string a, string b) => Path.Join(a.AsSpan(), b.AsSpan());
        public static string Join(string a, string b, string c) => Join(Join(a, b), c);
        public static string Join(string a, string b, string c, string d) => Join(Join(a, b, c), d);
        public static string Join(Strings paths) => paths.ToArray().Aggregate("", Join);
    }
}
