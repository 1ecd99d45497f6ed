// framework only: .NET rejects the `no.` prefix
// Mono's assembler lacks `no.`, so it is spelled as bytes.
.assembly extern mscorlib {}
.assembly 'no-check-prefix' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.1 newarr [mscorlib]System.Int32 ldc.i4.0
  .emitbyte 0xFE .emitbyte 0x19 .emitbyte 2 // no. rangecheck
  ldelem.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
