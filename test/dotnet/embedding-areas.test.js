// The tests of the embedding API again, on .NET's class library.
import "./use-net-library.js";
import "../api/api.test.js";
