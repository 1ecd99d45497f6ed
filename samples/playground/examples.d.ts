// The bundler gives a C# file as its text.
declare module "*.cs" {
  const text: string;
  export default text;
}
