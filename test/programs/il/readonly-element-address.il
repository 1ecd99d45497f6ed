// Without the prefix, the address of a string[]'s element as object& is an ArrayTypeMismatchException.
.assembly extern mscorlib {}
.assembly 'readonly-element-address' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.1 newarr [mscorlib]System.String dup ldc.i4.0 ldstr "element" stelem [mscorlib]System.String
  ldc.i4.0 readonly. ldelema [mscorlib]System.Object ldind.ref call void [mscorlib]System.Console::WriteLine(object)
  ret
}
