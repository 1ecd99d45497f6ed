using System;
using static System.Console;

static class Program
{
    static bool Say(string text, bool answer) { WriteLine(text); return answer; }
    static void Inner()
    {
        try { throw new Exception(); }
        catch (Exception) when (Say("inner filter", false)) { WriteLine("wrong"); }
        finally { WriteLine("inner finally"); }
    }

    static void Main()
    {
        try { Inner(); }
        catch (Exception) when (Say("first filter", false)) { WriteLine("wrong"); }
        catch (Exception) when (Say("second filter", true)) { WriteLine("caught"); }
    }
}
