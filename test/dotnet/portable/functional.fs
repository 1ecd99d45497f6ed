// What the F# compiler and FSharp.Core ask of a runtime: above all, tail calls.
open System
type Expr = Num of int | Add of Expr * Expr | Mul of Expr * Expr | Var of string
type R = { Name: string; Age: int; Tags: string list }
[<Struct>] type V = { X: float; Y: float }
[<Measure>] type m
exception Oops of int * string
let rec eval env e k =
  match e with
  | Num n -> k n
  | Var v -> k (Map.find v env)
  | Add(a,b) -> eval env a (fun x -> eval env b (fun y -> k (x+y)))
  | Mul(a,b) -> eval env a (fun x -> eval env b (fun y -> k (x*y)))
let rec even n = if n = 0 then true else odd (n-1)
and odd n = if n = 0 then false else even (n-1)
let (|Int|_|) (s:string) = match Int32.TryParse s with | true, v -> Some v | _ -> None
let show name f = printfn "%s: %A" name (f ())
[<EntryPoint>]
let main _ =
  show "cps" (fun () -> eval (Map [("x", 2)]) (List.fold (fun e i -> Add(e, Mul(Num i, Var "x"))) (Num 0) [1..300000]) id)
  show "even" (fun () -> even 5000001)
  show "rec" (fun () -> { Name="a"; Age=3; Tags=["x";"y"] }, {X=1.5;Y=2.0}, Add(Num 1, Var "q"), {| A = 1; B = "z" |})
  show "cmp" (fun () -> compare (Num 1) (Var "a"), [1;2] = [1;2], Set.ofList [3;1;2], hash (1,2))
  show "seq" (fun () -> seq { for i in 1..10 do if i % 2 = 0 then yield! [i; i*i] } |> Seq.groupBy (fun x -> x % 3) |> Seq.map (fun (k,v) -> k, Seq.sum v) |> List.ofSeq)
  show "async" (fun () -> [for i in 1..5 -> async { do! Async.Sleep 1
                                                    return i*i }] |> Async.Parallel |> Async.RunSynchronously)
  show "task" (fun () -> (task { let! x = Threading.Tasks.Task.Run(fun () -> 20)
                                 return x + 1 }).Result)
  show "mailbox" (fun () ->
    let m = MailboxProcessor<AsyncReplyChannel<int>>.Start(fun i -> let rec loop n = async { let! c = i.Receive() in c.Reply n; return! loop (n+1) } in loop 0)
    [for _ in 1..3 -> m.PostAndReply id])
  show "exn" (fun () -> try raise (Oops(1,"a")) with Oops(a,b) -> a,b)
  show "quote" (fun () -> <@ fun x -> x + 1 @>)
  show "evalq" (fun () -> Microsoft.FSharp.Linq.RuntimeHelpers.LeafExpressionConverter.EvaluateQuotation <@ 1 + 2 * 3 @>)
  show "query" (fun () -> query { for x in [3;1;2] do
                                  sortBy x
                                  select (x*2) } |> Seq.toList)
  show "fmt" (fun () -> sprintf "%5d|%-8s|%.3f|%x|%b" 4 "a" 3.14159 255 true, $"v={1+2} %d{4}", 2.0<m> * 3.0, 123456789I ** 3, 1.5M)
  show "pat" (fun () -> ["1";"x"] |> List.map (function Int v -> v | _ -> -1))
  show "arr" (fun () -> Array2D.init 2 3 (+), Array.Parallel.map ((*) 2) [|1..5|], (lazy 3).Value, "abc".[1..])
  0
