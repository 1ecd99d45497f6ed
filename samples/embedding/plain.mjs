import { createRuntime } from "cilvm";

const runtime = createRuntime();
const Circle = runtime.load(process.argv[2]).type("Shapes.Circle");
console.log(new Circle(2).Area());
runtime.dispose();
