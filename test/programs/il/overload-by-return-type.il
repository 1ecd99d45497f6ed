.assembly extern mscorlib {}
.assembly 'overload-by-return-type' {}

.class Twins extends [mscorlib]System.Object
{
  .method public static int32 Get() { ldc.i4.1 ret }
  .method public static string Get() { ldstr "string" ret }
  .method public static int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong) Get() { ldc.i4.2 ret }
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  call int32 Twins::Get() call void [mscorlib]System.Console::WriteLine(int32)
  call string Twins::Get() call void [mscorlib]System.Console::WriteLine(string)
  call int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong) Twins::Get() call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
