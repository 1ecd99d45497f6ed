.assembly extern mscorlib {}
.assembly 'module-initialiser' {}

.method private static specialname rtspecialname void .cctor() { ldstr "module" call void [mscorlib]System.Console::WriteLine(string) ret }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldstr "main" call void [mscorlib]System.Console::WriteLine(string)
  ret
}
