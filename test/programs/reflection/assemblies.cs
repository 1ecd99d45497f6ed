// Names, loading, the loader's events, resources and tokens.
// framework only: it reads a resource of mscorlib
using System;
using System.IO;
using System.Linq;
using System.Reflection;

class Program {
    static void Try(string label, Func<object> action) {
        try { Console.WriteLine("{0}: {1}", label, action() ?? "null"); }
        catch (Exception e) { Console.WriteLine("{0}: {1}", label, e.GetType().Name); }
    }

    static int Guarded(int n) {
        try { return 10 / n; } catch (DivideByZeroException) { return -1; } finally { Console.Write(""); }
    }

    static void Main() {
        Assembly self = Assembly.GetExecutingAssembly(), corlib = typeof(object).Assembly;
        AppDomain domain = AppDomain.CurrentDomain;
        Console.WriteLine("{0} {1} {2}", self == Assembly.GetEntryAssembly(), self.EntryPoint, self.ImageRuntimeVersion);
        Console.WriteLine("{0} {1}", domain.FriendlyName == Path.GetFileName(self.Location), domain.BaseDirectory == Path.GetDirectoryName(self.Location) + "/");
        foreach (var name in new[] { corlib.GetName(), self.GetName(), AssemblyName.GetAssemblyName(self.Location), self.GetReferencedAssemblies()[0],
            new AssemblyName("Some.Name, Version=1.2.3.4, PublicKeyToken=null"), new AssemblyName("bare") })
            Console.WriteLine("{0} | {1} | {2}", name, name.Flags, name.HashAlgorithm);
        Try("bad name", () => new AssemblyName("a, Version=x"));

        domain.AssemblyResolve += (_, e) => e.Name.StartsWith("Alias") ? self : null;
        domain.TypeResolve += (_, e) => { Console.WriteLine("asked for " + e.Name); return null; };
        Try("alias", () => Assembly.Load("Alias") == self);
        Try("missing", () => Assembly.Load("Missing"));
        Try("missing file", () => Assembly.LoadFrom("missing.dll"));
        Try("same file", () => Assembly.LoadFrom(self.Location) == self);
        Try("garbage", () => Assembly.Load(new byte[100]));
        domain.AssemblyLoad += (_, e) => Console.WriteLine("loaded " + e.LoadedAssembly.GetName().Name);
        Assembly copy = Assembly.Load(File.ReadAllBytes(self.Location));
        Console.WriteLine("{0} '{1}' {2}", copy == self, copy.Location, copy.GetType("Program") == typeof(Program));
        foreach (var name in new[] { "Program, Alias", "System.Collections.Generic.List`1[Program][,]", "System.Nullable`1[[System.Int32, mscorlib]]&",
            "System.Environment+SpecialFolder", "Nowhere", "Program, Missing", "Program[" }) {
            Try(name, () => Type.GetType(name));
            Try(name, () => Type.GetType(name, true));
        }
        Try("any case", () => Type.GetType("system.STRING", false, true));
        Try("exported", () => self.GetExportedTypes().Length + " of " + self.GetTypes().Count(t => !t.IsNested));
        domain.SetData("key", 5);
        Console.WriteLine(domain.GetData("key"));

        Console.WriteLine(corlib.GetManifestResourceInfo("mscorlib.xml").ResourceLocation);
        Console.WriteLine(new StreamReader(corlib.GetManifestResourceStream("mscorlib.xml")).ReadLine());
        Try("no resource", () => self.GetManifestResourceStream("none"));

        Module module = self.ManifestModule;
        MethodInfo guarded = typeof(Program).GetMethod("Guarded", BindingFlags.Static | BindingFlags.NonPublic);
        Console.WriteLine("{0} {1} {2}", module.ResolveMethod(guarded.MetadataToken) == guarded, module.ResolveType(0x02000002), module.ResolveString(0x70000001));
        Try("wrong table", () => module.ResolveType(guarded.MetadataToken));
        Try("out of range", () => module.ResolveField(0x04ffffff));
        MethodBody body = guarded.GetMethodBody();
        Console.WriteLine("{0} {1} {2}", BitConverter.ToString(body.GetILAsByteArray()), body.MaxStackSize, body.LocalVariables[0]);
        foreach (var clause in body.ExceptionHandlingClauses) Console.WriteLine(clause);
    }
}
