using System;
using static System.Console;

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        Try(() => Convert.ToInt32("-123"));
        Try(() => Convert.ToInt32(3.5));
        Try(() => Convert.ToByte(300));
        Try(() => Convert.ToString(-255, 16));
        Try(() => Convert.ChangeType("2.5", typeof(double)));
        Try(() => Convert.ToBase64String(new byte[] { 1, 2, 3, 250 }));
        Try(() => BitConverter.ToString(Convert.FromBase64String("AQID+g==")));
    }
}
