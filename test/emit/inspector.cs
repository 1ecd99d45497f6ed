// Runs an assembly, and prints all that reflection shows of it, apart from tokens.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;

static class Inspector
{
    const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    static string List<T>(IEnumerable<T> items) => "[" + string.Join(", ", items) + "]";
    static void Show(params object[] parts) => Console.WriteLine(string.Join(" ", parts));

    static string Marshalling(ICustomAttributeProvider owner) => List(
        from MarshalAsAttribute it in owner.GetCustomAttributes(typeof(MarshalAsAttribute), false)
        select $"{it.Value} {it.SizeConst} {it.SizeParamIndex} {it.MarshalType}");

    static void Parameter(ParameterInfo it) => Show("   ", it.Position, it.Name, it.Attributes, it.RawDefaultValue, Marshalling(it),
        List(it.GetRequiredCustomModifiers()), List(it.GetOptionalCustomModifiers()), List(it.CustomAttributes));

    static void GenericParameters(Type[] types)
    {
        foreach (var it in types) Show("   ", it, it.GenericParameterAttributes, List(it.GetGenericParameterConstraints()), List(it.CustomAttributes));
    }

    static void Method(MethodBase it)
    {
        Show("   ", it.Attributes, it.MethodImplementationFlags, it.CallingConvention);
        if (it is MethodInfo method) Parameter(method.ReturnParameter);
        foreach (var parameter in it.GetParameters()) Parameter(parameter);
        if (it.IsGenericMethod) GenericParameters(it.GetGenericArguments());
        var body = it.GetMethodBody();
        if (body == null) return;
        Show("   ", body.GetILAsByteArray().Length, body.MaxStackSize, body.InitLocals, List(body.LocalVariables));
        foreach (var clause in body.ExceptionHandlingClauses) Show("   ", clause);
    }

    static void Member(MemberInfo member)
    {
        Show(" ", member.MemberType, member, List(member.CustomAttributes));
        if (member is MethodBase method) Method(method);
        if (member is FieldInfo field)
            Show("   ", field.Attributes, field.IsLiteral ? field.GetRawConstantValue() : "", Marshalling(field),
                List(field.GetRequiredCustomModifiers()), List(field.GetOptionalCustomModifiers()));
        if (member is PropertyInfo property)
            Show("   ", property.Attributes, property.GetMethod, property.SetMethod,
                property.Attributes.HasFlag(PropertyAttributes.HasDefault) ? property.GetConstantValue() : "");
        if (member is EventInfo it) Show("   ", it.AddMethod, it.RemoveMethod, it.RaiseMethod);
    }

    static void Main(string[] args)
    {
        var assembly = Assembly.LoadFrom(args[0]);
        // First, since Mono aborts on a resource of a module that no code has loaded.
        Show("returns", assembly.EntryPoint.Invoke(null, new object[] { args }));
        var version = FileVersionInfo.GetVersionInfo(args[0]);
        Show(assembly, assembly.EntryPoint, List(assembly.CustomAttributes), version.ProductName, version.CompanyName, version.FileMinorPart);
        Show(List(assembly.GetReferencedAssemblies().Select(name => name.FullName).OrderBy(name => name)), List(assembly.GetExportedTypes()));
        foreach (var name in assembly.GetManifestResourceNames().OrderBy(name => name))
        {
            var bytes = new MemoryStream();
            assembly.GetManifestResourceStream(name).CopyTo(bytes);
            Show(name, assembly.GetManifestResourceInfo(name).ResourceLocation, Convert.ToBase64String(bytes.ToArray()));
        }
        // Mono lists a module twice if code has loaded it.
        foreach (var module in assembly.GetModules().Distinct())
        {
            module.GetPEKind(out var kind, out var machine);
            Show(module.ScopeName, kind, machine, List(module.CustomAttributes));
            foreach (var member in module.GetFields(Declared).Concat<MemberInfo>(module.GetMethods(Declared))) Member(member);
            foreach (var type in module.GetTypes())
            {
                var layout = type.StructLayoutAttribute;
                Show(type, type.Attributes, type.BaseType, List(type.GetInterfaces().OrderBy(it => it.Name)), layout?.Pack, layout?.Size, List(type.CustomAttributes));
                GenericParameters(type.GetGenericArguments());
                foreach (var member in type.GetMembers(Declared)) Member(member);
            }
        }
    }
}
