// The tests of the embedding API again, on .NET's class library.
import { useNetLibrary } from "../api/recording.js";
import "../api/api.test.js";

useNetLibrary();
