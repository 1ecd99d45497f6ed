using System;
using static System.Console;

static class Program
{
    static string Literal() => "shared";

    static void Main()
    {
        string built = new string("shared".ToCharArray());
        GC.Collect();
        WriteLine($"{ReferenceEquals(Literal(), "shared")} {ReferenceEquals(built, "shared")} {ReferenceEquals(string.Intern(built), Literal())}");
        WriteLine($"{string.IsInterned(built + built.Length) == null} {ReferenceEquals("", string.Empty)}");
    }
}
