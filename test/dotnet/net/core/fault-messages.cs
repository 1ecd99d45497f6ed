// The exceptions that the runtime itself throws have dotnet's messages.
static void Show(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} {e.HResult:x}"); }
}
object text = "text", number = 1, nothing = null;
int zero = args.Length;
Show(() => nothing.ToString());
Show(() => _ = (Uri)text);
Show(() => _ = (IList<int>)text);
Show(() => _ = (long)number);
Show(() => _ = (DayOfWeek)text);
Show(() => _ = (long?)number);
Show(() => _ = (int?)(object)DayOfWeek.Monday);
Show(() => _ = (new int[1])[1 + zero]);
Show(() => _ = 1 / zero);
Show(() => _ = checked(zero + int.MaxValue + 1));
Show(() => ((object[])new string[1])[0] = number);
Show(() => _ = new int[zero - 1]);
