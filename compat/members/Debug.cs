// What $"..." compiles to as Debug's message: the holes are evaluated only if the message will be used.
// Without this symbol, the calls of Debug would be left out.
#define DEBUG
using System;
using System.Diagnostics;
using Handler = System.Runtime.CompilerServices.DefaultInterpolatedStringHandler;

namespace Cilvm
{
    public static class DebugMembers
    {
        public static void Assert(bool condition, ref AssertInterpolatedStringHandler message) =>
            Debug.Assert(condition, message.ToString());
        public static void Assert(bool condition, ref AssertInterpolatedStringHandler message,
            ref AssertInterpolatedStringHandler detail) =>
            Debug.Assert(condition, message.ToString(), detail.ToString());
        public static void WriteIf(bool condition, ref WriteIfInterpolatedStringHandler message) =>
            Debug.WriteIf(condition, message.ToString());
        public static void WriteIf(bool condition, ref WriteIfInterpolatedStringHandler message, string category) =>
            Debug.WriteIf(condition, message.ToString(), category);
        public static void WriteLineIf(bool condition, ref WriteIfInterpolatedStringHandler message) =>
            Debug.WriteLineIf(condition, message.ToString());
        public static void WriteLineIf(bool condition, ref WriteIfInterpolatedStringHandler message, string category) =>
            Debug.WriteLineIf(condition, message.ToString(), category);

        public struct AssertInterpolatedStringHandler
        {
            Handler text;

            public AssertInterpolatedStringHandler(int literalLength, int holes, bool condition, out bool shouldAppend)
            {
                shouldAppend = !condition;
                text = shouldAppend ? new Handler(literalLength, holes) : default(Handler);
            }

            public void AppendLiteral(string value) => text.AppendLiteral(value);
            public void AppendFormatted<T>(T value) => text.AppendFormatted<T>(value);
            public void AppendFormatted<T>(T value, string format) => text.AppendFormatted<T>(value, format);
            public void AppendFormatted<T>(T value, int alignment) => text.AppendFormatted<T>(value, alignment);
            public void AppendFormatted<T>(T value, int alignment, string format) =>
                text.AppendFormatted<T>(value, alignment, format);
            public void AppendFormatted(string value) => text.AppendFormatted(value);
            public void AppendFormatted(string value, int alignment, string format) =>
                text.AppendFormatted(value, alignment, format);
            public void AppendFormatted(object value, int alignment, string format) =>
                text.AppendFormatted(value, alignment, format);
            public void AppendFormatted(ReadOnlySpan<char> value) => text.AppendFormatted(value);
            public void AppendFormatted(ReadOnlySpan<char> value, int alignment, string format) =>
                text.AppendFormatted(value, alignment, format);
            public override string ToString() => text.ToString();
        }

        public struct WriteIfInterpolatedStringHandler
        {
            Handler text;

            public WriteIfInterpolatedStringHandler(int literalLength, int holes, bool condition, out bool shouldAppend)
            {
                shouldAppend = condition;
                text = shouldAppend ? new Handler(literalLength, holes) : default(Handler);
            }

            public void AppendLiteral(string value) => text.AppendLiteral(value);
            public void AppendFormatted<T>(T value) => text.AppendFormatted<T>(value);
            public void AppendFormatted<T>(T value, string format) => text.AppendFormatted<T>(value, format);
            public void AppendFormatted<T>(T value, int alignment) => text.AppendFormatted<T>(value, alignment);
            public void AppendFormatted<T>(T value, int alignment, string format) =>
                text.AppendFormatted<T>(value, alignment, format);
            public void AppendFormatted(string value) => text.AppendFormatted(value);
            public void AppendFormatted(string value, int alignment, string format) =>
                text.AppendFormatted(value, alignment, format);
            public void AppendFormatted(object value, int alignment, string format) =>
                text.AppendFormatted(value, alignment, format);
            public void AppendFormatted(ReadOnlySpan<char> value) => text.AppendFormatted(value);
            public void AppendFormatted(ReadOnlySpan<char> value, int alignment, string format) =>
                text.AppendFormatted(value, alignment, format);
            public override string ToString() => text.ToString();
        }
    }
}
