// A trace has files and lines. A rethrow and ExceptionDispatchInfo keep earlier frames, and an ordinary throw drops them.
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

static class Program
{
    const MethodImplOptions Apart = MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization;

    [MethodImpl(Apart)] static void Fail() => throw new InvalidOperationException("failed");
    [MethodImpl(Apart)] static void Rethrow() { try { Fail(); } catch { throw; } }
    [MethodImpl(Apart)] static void Dispatch(ExceptionDispatchInfo info) => info.Throw();
    [MethodImpl(Apart)] static void Again(Exception e) => throw e;

    static async Task Later()
    {
        await Task.CompletedTask;
        Fail();
    }

    [MethodImpl(Apart)]
    static Exception Show(Action action)
    {
        try { action(); return null; }
        catch (Exception e)
        {
            foreach (var line in e.StackTrace.Split('\n').Where(line => !line.Contains("<Main>") && !line.Contains("Show")))
                Console.WriteLine(line.Contains(" in ") ? line[..line.IndexOf(" in ")] + " " + Path.GetFileName(line) : line);
            Console.WriteLine();
            return e;
        }
    }

    [MethodImpl(Apart)]
    static void Main()
    {
        var first = Show(Rethrow);
        Console.WriteLine(first.TargetSite.Name);
        var info = ExceptionDispatchInfo.Capture(first);
        Show(() => Dispatch(info));
        Show(() => Again(first));
        Show(() => Dispatch(info));
        Show(() => Later().GetAwaiter().GetResult());
        var here = new StackFrame(true);
        Console.WriteLine($"{here.GetMethod().Name} {Path.GetFileName(here.GetFileName())} {here.GetFileLineNumber()}");
        Console.WriteLine(new StackTrace().GetFrame(0).GetMethod().Name + " " + new StackFrame().GetFileLineNumber());
    }
}
