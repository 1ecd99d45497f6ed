.assembly extern mscorlib {}
.assembly 'throw-any-object' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .try { ldstr "not an exception" throw }
  catch [mscorlib]System.Object { pop ldstr "caught" call void [mscorlib]System.Console::WriteLine(string) leave.s Done }
  Done: ret
}
