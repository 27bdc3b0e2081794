"""A clustered cover as an LP file, with one row for each cluster."""
import json
import sys

cover = json.load(open(sys.argv[1]))
sets = dict(enumerate(cover["sets"], 1))
clusters = dict(enumerate(cover["clusters"], 1))
lines = ["Minimize", "0 z"]
lines += [f"+ {s['cost']} x{j}" for j, s in sets.items()]
lines += [f"+ {c['cost']} y{k}" for k, c in clusters.items()]
lines += ["Subject To"]
for i in range(1, cover["elements"] + 1):
    holders = [f"+ x{j}" for j, s in sets.items() if i in s["elements"]]
    lines += [f"cover{i}: 0 z {' '.join(holders)} >= 1"]
for k in clusters:
    members = [f"+ x{j}" for j, s in sets.items() if s["cluster"] == k]
    big_m = len(members)
    lines += [f"open{k}: {' '.join(members)} - {big_m} y{k} <= 0"]
lines += ["Binary", "z", *(f"x{j}" for j in sets), *(f"y{k}" for k in clusters)]
with open(sys.argv[2], "w") as out:
    print(*lines, "End", sep="\n", file=out)
