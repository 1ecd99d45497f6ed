// The tests of the profiler API again, on .NET's class library.
import { useNetLibrary } from "../api/recording.js";
import "../profiler/api.test.js";

useNetLibrary();
