"""What a cover leaves out is a clique of the complement."""
import json
import sys
from itertools import combinations

graph = json.load(open(sys.argv[1]))
vertices, edges = graph["vertices"], {tuple(e) for e in graph["edges"]}
pairs = combinations(range(1, len(vertices) + 1), 2)
with open(sys.argv[2], "w") as out:
    json.dump({"problem": "clique", "vertices": vertices,
               "edges": [pair for pair in pairs if pair not in edges]}, out)
with open(sys.argv[3], "w") as out:
    json.dump({"scale": -1, "offset": sum(v["cost"] for v in vertices)}, out)
