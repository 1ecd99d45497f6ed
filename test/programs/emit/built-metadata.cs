// What reflection says of an assembly that was built at run time.
// framework only: dotnet cannot read an attribute that names a type of a dynamic assembly
using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;
using System.Threading;
using static System.Reflection.Emit.OpCodes;

public class NoteAttribute : Attribute
{
    public object Value;
    public Type[] Types { get; set; }
    readonly string text;
    public NoteAttribute(string text, DayOfWeek day, params long[] numbers) { this.text = $"{text ?? "null"} {day} {numbers.Sum()}"; }
    public override string ToString() =>
        $"{text} {(Value is Array ? string.Join("/", ((Array)Value).Cast<object>()) : Value)} {Value?.GetType()} {string.Join<Type>("/", Types ?? new Type[0])}";
}

class Program
{
    static CustomAttributeBuilder Note(string text, object value = null, params Type[] types) => new CustomAttributeBuilder(
        typeof(NoteAttribute).GetConstructors()[0], new object[] { text, DayOfWeek.Friday, new[] { 1L << 40, -1 } },
        new[] { typeof(NoteAttribute).GetProperty("Types") }, new object[] { types },
        new[] { typeof(NoteAttribute).GetField("Value") }, new[] { value });

    static void Show(string what, ICustomAttributeProvider target) =>
        Console.WriteLine($"{what}: {string.Join("; ", target.GetCustomAttributes(typeof(NoteAttribute), false))}");

    static Type Build(ModuleBuilder module)
    {
        var type = module.DefineType("Space.Thing", TypeAttributes.Public);
        type.SetCustomAttribute(Note("type", new object[] { 1, "two", 'c', typeof(int) }, typeof(Program), typeof(Nullable<Guid>[]), type));
        var field = type.DefineField("Size", typeof(int), FieldAttributes.Public);
        field.SetCustomAttribute(Note(null, ConsoleColor.Red));
        type.DefineField("Motto", typeof(string), FieldAttributes.Public | FieldAttributes.Static | FieldAttributes.Literal).SetConstant("né");
        type.DefineField("Local", typeof(int), FieldAttributes.Public | FieldAttributes.Static)
            .SetCustomAttribute(typeof(ThreadStaticAttribute).GetConstructors()[0], new byte[] { 1, 0, 0, 0 });

        var get = type.DefineMethod("get_Item", MethodAttributes.Public | MethodAttributes.SpecialName, typeof(int), new[] { typeof(int) });
        var il = get.GetILGenerator();
        il.DeclareLocal(typeof(string));
        il.BeginExceptionBlock();
        il.BeginCatchBlock(typeof(FormatException)); il.Emit(Pop);
        il.EndExceptionBlock();
        il.Emit(Ldarg_0); il.Emit(Ldfld, field); il.Emit(Ldarg_1); il.Emit(Add); il.Emit(Ret);
        get.SetCustomAttribute(Note(new string('é', 70), 2.5f));
        var index = get.DefineParameter(1, ParameterAttributes.Optional, "index");
        index.SetConstant(3);
        index.SetCustomAttribute(Note("parameter", new[] { true, false }));
        get.DefineParameter(0, 0, null).SetCustomAttribute(Note("result", "text"));
        var property = type.DefineProperty("Item", 0, typeof(int), new[] { typeof(int) });
        property.SetGetMethod(get);
        property.SetCustomAttribute(Note("property", ulong.MaxValue));

        var add = type.DefineMethod("add_Changed", MethodAttributes.Public | MethodAttributes.SpecialName, null, new[] { typeof(Action) });
        il = add.GetILGenerator();
        il.Emit(Ldarg_1); il.Emit(Callvirt, typeof(Action).GetMethod("Invoke")); il.Emit(Ret);
        var changed = type.DefineEvent("Changed", 0, typeof(Action));
        changed.SetAddOnMethod(add);
        changed.SetRemoveOnMethod(add);
        changed.SetCustomAttribute(Note("event", typeof(string)));
        return type.CreateType();
    }

    static void Main()
    {
        AppDomain.CurrentDomain.AssemblyLoad += (sender, e) => { if (e.LoadedAssembly.IsDynamic) Console.WriteLine("loaded " + e.LoadedAssembly.GetName().Name); };
        var assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built, Version=1.2.3.4"), AssemblyBuilderAccess.Run);
        assembly.SetCustomAttribute(Note("assembly"));
        var module = assembly.DefineDynamicModule("Main");
        Type type = Build(module);
        GC.Collect();

        Console.WriteLine($"{type.AssemblyQualifiedName} {type.Assembly == assembly} {type.Module == module} {type.MetadataToken:x}");
        Console.WriteLine($"{assembly.GetType("Space.Thing") == type} {assembly.GetType("Space.Other") == null} {assembly.GetTypes().Length}");
        Console.WriteLine(AppDomain.CurrentDomain.GetAssemblies().Count(other => other.FullName == assembly.FullName));
        Show("assembly", assembly);
        Show("type", type);
        Console.WriteLine(type.GetField("Size").GetCustomAttributesData()[0].NamedArguments.Count);
        foreach (var member in type.GetMembers((BindingFlags)30).OrderBy(member => member.Name, StringComparer.Ordinal)) Show($"{member.MemberType} {member}", member);

        var get = type.GetMethod("get_Item");
        var index = get.GetParameters()[0];
        Show($"{index.Name} {index.IsOptional} {index.DefaultValue}", index);
        Show("result", get.ReturnParameter);
        var body = get.GetMethodBody();
        Console.WriteLine($"{body.GetILAsByteArray().Length} {body.LocalVariables[0].LocalType} {body.ExceptionHandlingClauses[0].CatchType}");
        Console.WriteLine($"{module.ResolveMethod(get.MetadataToken).Name} {module.ResolveType(type.MetadataToken).Name}");

        object thing = Activator.CreateInstance(type);
        type.GetField("Size").SetValue(thing, 40);
        Console.WriteLine($"{type.GetProperty("Item").GetValue(thing, new object[] { 2 })} {type.GetField("Motto").GetValue(null)}");
        type.GetEvent("Changed").AddEventHandler(thing, new Action(() => Console.WriteLine("handler")));
        type.GetField("Local").SetValue(null, 1);
        var thread = new Thread(() => Console.WriteLine(type.GetField("Local").GetValue(null)));
        thread.Start();
        thread.Join();

        var locals = SignatureHelper.GetLocalVarSigHelper(module);
        foreach (var local in new[] { typeof(int), typeof(string[]), typeof(double).MakeByRefType(), typeof(byte[,]), type }) locals.AddArgument(local);
        var field = SignatureHelper.GetFieldSigHelper(module);
        field.AddArgument(typeof(object));
        Console.WriteLine($"{BitConverter.ToString(locals.GetSignature())} {BitConverter.ToString(field.GetSignature())}");
    }
}
