"""Each uncovered edge costs more than either of its ends: lines of i, j, q."""
import json
import sys

graph = json.load(open(sys.argv[1]))
costs = [v["cost"] for v in graph["vertices"]]
fine = max(costs, default=0) + 1
with open(sys.argv[2], "w") as out:
    for v, cost in enumerate(costs):
        print(v, v, cost, file=out)
    for u, v in graph["edges"]:
        print(u - 1, u - 1, -fine, file=out)
        print(v - 1, v - 1, -fine, file=out)
        print(u - 1, v - 1, fine, file=out)
with open(sys.argv[3], "w") as out:
    json.dump({"offset": fine * len(graph["edges"])}, out)
