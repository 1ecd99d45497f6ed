// Function pointer types have signatures and names, and a modified type has its modifiers.
unsafe
{
    Type[] types = [typeof(delegate*<int, string, void>), typeof(delegate* unmanaged[Cdecl]<ref long, int>), typeof(delegate*<int>[])];
    foreach (var type in types)
    {
        Console.WriteLine($"{type} '{type.Name}' '{type.FullName}' {type.IsFunctionPointer} {type.IsUnmanagedFunctionPointer} {type.Attributes}");
        if (type.IsFunctionPointer)
            Console.WriteLine(type.GetFunctionPointerReturnType() + " " + string.Join<Type>(",", type.GetFunctionPointerParameterTypes()));
    }
}
Console.WriteLine(typeof(Holder).GetField("Flag").GetModifiedFieldType().GetRequiredCustomModifiers()[0]);
Console.WriteLine(typeof(Holder).GetField("Callback").GetModifiedFieldType().GetFunctionPointerCallingConventions()[0]);
Console.WriteLine(typeof(Holder).GetProperty("Once").SetMethod.ReturnParameter.GetRequiredCustomModifiers()[0]);

unsafe class Holder
{
    public volatile int Flag;
    public delegate* unmanaged[Stdcall]<int> Callback;
    public int Once { get; init; }
}
