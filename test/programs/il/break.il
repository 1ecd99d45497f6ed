// With no debugger attached, a breakpoint does nothing.
.assembly extern mscorlib {}
.assembly 'break' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  break
  ldstr "continued" call void [mscorlib]System.Console::WriteLine(string)
  ret
}
