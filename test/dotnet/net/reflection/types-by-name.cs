// Type.GetType and Assembly.GetType find types, and fail, as in dotnet.
void Try(Func<object> run)
{
    try { Console.WriteLine(run() ?? "null"); }
    catch (TypeLoadException e) { Console.WriteLine(e.TypeName + ": " + e.Message); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name); }
}

string[] names =
[
    "System.Int32[,]&", "Outer+Inner", "outer+inner", "Absent", "Absent, System.Linq", "X, Absent", "System.Int32[", "",
    "System.Collections.Generic.List`1[[System.Uri, System.Runtime]]", "System.Nullable`1[System.String]",
];
foreach (var name in names)
{
    Try(() => Type.GetType(name));
    Try(() => Type.GetType(name, true, true));
}
Try(() => typeof(Outer).Assembly.GetType("System.Int32"));
Try(() => typeof(Outer).Assembly.GetType("System.Int32, System.Runtime", true));
AppDomain.CurrentDomain.TypeResolve += (_, e) => e.Name == "System.Uri" ? typeof(Uri).Assembly : null;
Try(() => Type.GetType("System.Uri"));

class Outer
{
    class Inner;
}
