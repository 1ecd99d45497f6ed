// Overloads that the compiler prefers for whole numbers, pairs and lists of arguments.
using System;
using System.Threading;
using System.Threading.Tasks;

namespace Cilvm
{
    public static class TimeSpanMembers
    {
        public static TimeSpan FromDays(int days) => Of(days, TimeSpan.TicksPerDay);
        public static TimeSpan FromHours(int hours) => Of(hours, TimeSpan.TicksPerHour);
        public static TimeSpan FromMinutes(long minutes) => Of(minutes, TimeSpan.TicksPerMinute);
        public static TimeSpan FromSeconds(long seconds) => Of(seconds, TimeSpan.TicksPerSecond);
        public static TimeSpan FromMilliseconds(long milliseconds) => Of(milliseconds, TimeSpan.TicksPerMillisecond);
        public static TimeSpan FromMilliseconds(long milliseconds, long microseconds) =>
            FromMilliseconds(milliseconds) + Of(microseconds, TimeSpan.TicksPerMillisecond / 1000);

        static TimeSpan Of(long count, long unit)
        {
            if (count <= long.MaxValue / unit && count >= long.MinValue / unit) return new TimeSpan(count * unit);
            throw new ArgumentOutOfRangeException(null, "TimeSpan overflowed because the duration is too long.");
        }
    }

    public static class TaskMembers
    {
        public static void WaitAll(ReadOnlySpan<Task> tasks) => Task.WaitAll(tasks.ToArray());
        public static Task WhenAll(ReadOnlySpan<Task> tasks) => Task.WhenAll(tasks.ToArray());
        public static Task<T[]> WhenAll<T>(ReadOnlySpan<Task<T>> tasks) => Task.WhenAll(tasks.ToArray());
        public static Task<Task> WhenAny(ReadOnlySpan<Task> tasks) => Task.WhenAny(tasks.ToArray());
        public static Task<Task<T>> WhenAny<T>(ReadOnlySpan<Task<T>> tasks) => Task.WhenAny(tasks.ToArray());
        public static Task<Task> WhenAny(Task first, Task second) => Task.WhenAny(first, second);
        public static Task<Task<T>> WhenAny<T>(Task<T> first, Task<T> second) => Task.WhenAny(first, second);
    }

    public static class ValueTaskMembers
    {
        public static ValueTask get_CompletedTask() => default(ValueTask);
        public static ValueTask<T> FromResult<T>(T result) => new ValueTask<T>(result);
    }

    public static class CancellationTokenSourceMembers
    {
        public static CancellationTokenSource CreateLinkedTokenSource(CancellationToken token) =>
            CancellationTokenSource.CreateLinkedTokenSource(new[] { token });
        public static CancellationTokenSource CreateLinkedTokenSource(ReadOnlySpan<CancellationToken> tokens) =>
            CancellationTokenSource.CreateLinkedTokenSource(tokens.ToArray());
    }
}
