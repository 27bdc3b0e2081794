"""Each edge gets a new vertex, which is joined to both of its ends."""
import json
import sys

graph = json.load(open(sys.argv[1]))
n, edges = len(graph["vertices"]), graph["edges"]
spokes = [[end, n + k] for k, edge in enumerate(edges, 1) for end in edge]
with open(sys.argv[2], "w") as out:
    json.dump({"problem": "dominating-set", "vertices": n + len(edges),
               "edges": edges + spokes}, out)
