// A context has its own copy of what it loads, and is asked for what the default one lacks.
using System.Reflection;
using System.Runtime.Loader;

void Try(Func<object> run)
{
    try { Console.WriteLine(run()); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name); }
}

var own = typeof(Counter).Assembly;
Try(() => AssemblyLoadContext.GetLoadContext(own).Name);
Try(() => Assembly.LoadFrom(own.Location) == own);
Try(() => Assembly.Load(own.GetName()) == own);

var context = new Logging();
var copy = context.LoadFromAssemblyPath(own.Location);
Counter.Next();
Try(() => $"{copy == own} {AssemblyLoadContext.GetLoadContext(copy).Name} {context.Assemblies.Count()}");
Try(() => copy.GetType("Counter").GetMethod("Next").Invoke(null, null) + " " + Counter.Next());
Try(() => context.LoadFromAssemblyName(own.GetName()) == copy);
Try(() => context.LoadFromAssemblyName(new("System.Linq")) == typeof(Enumerable).Assembly);
Try(() => Assembly.LoadFile(own.Location) == own);
Try(() => Assembly.Load(File.ReadAllBytes(own.Location)).Location.Length);
Try(() => Assembly.Load(new byte[100]));
Try(() => Assembly.LoadFrom("/no/such.dll"));

AssemblyLoadContext.Default.Resolving += (_, name) => { Console.WriteLine("default resolving " + name.Name); return null; };
context.Resolving += (_, name) => { Console.WriteLine("own resolving " + name.Name); return null; };
AppDomain.CurrentDomain.AssemblyResolve += (_, e) => { Console.WriteLine("domain " + e.Name); return null; };
try { Assembly.Load("Absent"); }
catch (FileNotFoundException e) { Console.WriteLine(e.Message + e.FileName); }
Try(() => context.LoadFromAssemblyName(new("Missing")));
Try(() => { new AssemblyLoadContext("empty", true).Unload(); return "unloaded"; });

public static class Counter
{
    static int count;
    public static int Next() => ++count;
}

class Logging() : AssemblyLoadContext("logging")
{
    protected override Assembly Load(AssemblyName name)
    {
        if (name.Name is "Missing" or "System.Linq") Console.WriteLine("load " + name.Name);
        return null;
    }
}
