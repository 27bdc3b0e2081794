"""A vertex with one neighbour that costs no more: take the neighbour."""
import json
import sys

graph = json.load(open(sys.argv[1]))
cost = {v: vertex["cost"] for v, vertex in enumerate(graph["vertices"], 1)}
ends = [end for edge in graph["edges"] for end in edge]
taken = [u for a, b in graph["edges"] for u, v in ((a, b), (b, a))
         if ends.count(v) == 1 and cost[u] <= cost[v]]
with open(sys.argv[3], "w") as out:
    json.dump({"offset": cost[taken[0]]} if taken else {"declined": "no pendant"}, out)
graph["edges"] = [e for e in graph["edges"] if not set(taken[:1]) & set(e)]
with open(sys.argv[2], "w") as out:
    json.dump(graph, out)
