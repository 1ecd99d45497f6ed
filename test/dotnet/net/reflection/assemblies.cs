// An assembly tells of its name, its references, its forwarded types and its metadata.
using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;

[assembly: TypeForwardedTo(typeof(Environment))]

var own = Assembly.GetExecutingAssembly();
Console.WriteLine($"{own == Assembly.GetEntryAssembly()} {own.EntryPoint.Name} {own.GetName().Version} {own.GetName().Flags} {own.IsDynamic}");
Console.WriteLine(typeof(Shown).GetMethod("Caller").Invoke(null, null) is Assembly && Shown.Caller() == own);
Console.WriteLine(own.GetReferencedAssemblies().First(name => name.Name == "System.Runtime"));
Console.WriteLine(string.Join<Type>(" ", own.GetExportedTypes()));
Console.WriteLine(string.Join(" ", own.GetForwardedTypes().Select(type => type.Name).Order()));
Console.WriteLine(AssemblyName.GetAssemblyName(own.Location).FullName == own.FullName);
Console.WriteLine(Convert.ToHexString(own.ManifestModule.ResolveSignature(typeof(Shown).GetField("Field").MetadataToken)));
Console.WriteLine($"{MetadataUpdater.IsSupported} {own.GetManifestResourceNames().Length} {own.GetManifestResourceStream("none") is null}");
unsafe { Console.WriteLine(own.TryGetRawMetadata(out var start, out _) && *(int*)start == 0x424a5342); }

public class Shown
{
    public int Field;
    [MethodImpl(MethodImplOptions.NoInlining)] public static Assembly Caller() => Assembly.GetCallingAssembly();
}
