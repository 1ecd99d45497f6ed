// What $"..." compiles to. The handlers are structs that a program names exactly, so they cannot share a base.
using System;
using System.Text;
using Cilvm;

namespace System.Runtime.CompilerServices
{
    public struct DefaultInterpolatedStringHandler
    {
        const int GuessedHoleLength = 11;
        readonly StringBuilder text;
        readonly IFormatProvider provider;

        public DefaultInterpolatedStringHandler(int literalLength, int holes) : this(literalLength, holes, null) { }

        public DefaultInterpolatedStringHandler(int literalLength, int holes, IFormatProvider provider,
            Span<char> buffer)
            : this(literalLength, holes, provider) { }

        public DefaultInterpolatedStringHandler(int literalLength, int holes, IFormatProvider provider)
        {
            text = new StringBuilder(literalLength + GuessedHoleLength * holes);
            this.provider = provider;
        }

        public void AppendLiteral(string value) => text.Append(value);
        public void AppendFormatted<T>(T value) => text.Append(Holes.Format(value, null, provider));
        public void AppendFormatted<T>(T value, string format) => text.Append(Holes.Format(value, format, provider));
        public void AppendFormatted<T>(T value, int alignment) => AppendFormatted<T>(value, alignment, null);
        public void AppendFormatted<T>(T value, int alignment, string format) =>
            text.Append(Holes.Align(Holes.Format(value, format, provider), alignment));
        public void AppendFormatted(string value) => AppendFormatted<string>(value);
        public void AppendFormatted(string value, int alignment, string format) =>
            AppendFormatted<string>(value, alignment, format);
        public void AppendFormatted(object value, int alignment, string format) =>
            AppendFormatted<object>(value, alignment, format);
        public void AppendFormatted(ReadOnlySpan<char> value) => text.Append(value);
        public void AppendFormatted(ReadOnlySpan<char> value, int alignment, string format) =>
            text.Append(Holes.Align(value.ToString(), alignment));
        public override string ToString() => text?.ToString() ?? "";

        public string ToStringAndClear()
        {
            string result = ToString();
            text?.Clear();
            return result;
        }
    }
}

namespace Cilvm
{
    static class Holes
    {
        public static string Format<T>(T value, string format, IFormatProvider provider)
        {
            var custom = provider?.GetFormat(typeof(ICustomFormatter)) as ICustomFormatter;
            if (custom != null) return custom.Format(format, value, provider);
            object boxed = value;
            return boxed is IFormattable formattable ? formattable.ToString(format, provider) : boxed?.ToString();
        }

        public static string Align(string text, int alignment) =>
            alignment < 0 ? (text ?? "").PadRight(-alignment) : (text ?? "").PadLeft(alignment);
    }

    public static partial class StringBuilderMembers
    {
        public struct AppendInterpolatedStringHandler
        {
            readonly StringBuilder text;
            readonly IFormatProvider provider;

            public AppendInterpolatedStringHandler(int literalLength, int holes, StringBuilder text)
                : this(literalLength, holes, text, null) { }

            public AppendInterpolatedStringHandler(int literalLength, int holes, StringBuilder text,
                IFormatProvider provider)
            {
                this.text = text;
                this.provider = provider;
            }

            public void AppendLiteral(string value) => text.Append(value);
            public void AppendFormatted<T>(T value) => text.Append(Holes.Format(value, null, provider));
            public void AppendFormatted<T>(T value, string format) =>
                text.Append(Holes.Format(value, format, provider));
            public void AppendFormatted<T>(T value, int alignment) => AppendFormatted<T>(value, alignment, null);
            public void AppendFormatted<T>(T value, int alignment, string format) =>
                text.Append(Holes.Align(Holes.Format(value, format, provider), alignment));
            public void AppendFormatted(string value) => AppendFormatted<string>(value);
            public void AppendFormatted(string value, int alignment, string format) =>
                AppendFormatted<string>(value, alignment, format);
            public void AppendFormatted(object value, int alignment, string format) =>
                AppendFormatted<object>(value, alignment, format);
            public void AppendFormatted(ReadOnlySpan<char> value) => text.Append(value);
            public void AppendFormatted(ReadOnlySpan<char> value, int alignment, string format) =>
                text.Append(Holes.Align(value.ToString(), alignment));
        }
    }
}
