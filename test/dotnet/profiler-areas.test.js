// The tests of the profiler API again, on .NET's class library.
import "./use-net-library.js";
import "../profiler/api.test.js";
