// Imported before the tests of the API or the profiler, this makes them run on .NET's class library.
import { useNetLibrary } from "../api/recording.js";

useNetLibrary();
