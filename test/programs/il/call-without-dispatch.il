.assembly extern mscorlib {}
.assembly 'call-without-dispatch' {}

.class Plain extends [mscorlib]System.Object
{
  .method public instance bool IsNull() { ldarg.0 ldnull ceq ret }
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldnull call instance bool Plain::IsNull() call void [mscorlib]System.Console::WriteLine(bool)
  ldstr "text" call instance string [mscorlib]System.Object::ToString() call void [mscorlib]System.Console::WriteLine(string)
  ret
}
