"""A vertex for each literal of each clause; a clique picks one from each."""
import json
import sys

clauses = json.load(open(sys.argv[1]))["clauses"]
places = [(c, literal) for c, clause in enumerate(clauses) for literal in clause]
edges = [[i, j] for i, (c, x) in enumerate(places, 1)
         for j, (d, y) in enumerate(places, 1) if c < d and x != -y]
with open(sys.argv[2], "w") as out:
    json.dump({"problem": "clique", "vertices": len(places), "edges": edges}, out)
with open(sys.argv[3], "w") as out:
    json.dump({"threshold": len(clauses)}, out)
