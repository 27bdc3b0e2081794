"""Plots the weight that is covered against the budget, as an SVG file.

Usage: coverage_curve.py OUT.svg FIRST LAST STEP FILE [OPTION...]

It runs `coverkit solve FILE [OPTION...] --budget X` for each whole budget from FIRST to LAST, and
prints the figures too. The variable COVERKIT names the program if it is not on the PATH.
"""
import json
import os
import subprocess
import sys

LEFT, RIGHT, TOP, BOTTOM = 60, 620, 20, 300


def ask(*words: str) -> dict[str, float]:
    program = os.environ.get("COVERKIT", "coverkit")
    ran = subprocess.run([program, *words, "--json"], capture_output=True, text=True)
    if ran.returncode > 1:
        sys.exit(ran.stderr.strip())
    answer: dict[str, float] = json.loads(ran.stdout)
    return answer


def plot(shares: dict[int, float], first: int, last: int) -> str:
    def x(budget: float) -> str:
        return f"{LEFT + (RIGHT - LEFT) * (budget - first) / max(last - first, 1):.1f}"

    def y(share: float) -> str:
        return f"{BOTTOM - (BOTTOM - TOP) * share / 100:.1f}"

    parts = ['<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 350" width="640" '
             'font-family="sans-serif" font-size="12" text-anchor="middle">',
             '<rect width="640" height="350" fill="white"/>',
             f'<text x="{(LEFT + RIGHT) / 2}" y="340">budget</text>',
             '<text transform="translate(14 160) rotate(-90)">weight covered</text>']
    for share in range(0, 101, 25):
        parts.append(f'<path d="M{LEFT} {y(share)}H{RIGHT}" stroke="#ddd"/>'
                     f'<text x="{LEFT - 20}" y="{y(share - 1.5)}">{share}%</text>')
    for budget in list(shares)[::len(shares) // 7 + 1]:
        parts.append(f'<text x="{x(budget)}" y="{BOTTOM + 20}">{budget}</text>')
    # Steps, since a budget between two that were solved is only known to buy what the lower buys.
    steps = "".join(f"H{x(budget)}V{y(share)}" for budget, share in shares.items())
    parts.append(f'<path d="M{x(min(shares))} {y(shares[min(shares)])}{steps}" fill="none" '
                 'stroke="#1f6fb2" stroke-width="2"/>')
    parts += [f'<circle cx="{x(budget)}" cy="{y(share)}" r="3" fill="#1f6fb2"/>'
              for budget, share in shares.items()]
    return "\n".join([*parts, "</svg>", ""])


def main() -> None:
    if len(sys.argv) < 6:
        sys.exit(__doc__)
    first, last, step = map(int, sys.argv[2:5])
    instance = sys.argv[5:]
    facts = ask("info", *instance, "--budget", str(last))
    total = facts.get("total_weight", facts["elements"])
    shares: dict[int, float] = {}
    print("budget,status,cost,covered")
    for budget in range(first, last + 1, step):
        answer = ask("solve", *instance, "--budget", str(budget))
        print(budget, answer["status"], answer.get("cost", ""), answer.get("covered", ""), sep=",")
        if "covered" in answer:
            shares[budget] = 100 * answer["covered"] / total if total else 100
    if not shares:
        sys.exit("none of these budgets has a solution")
    with open(sys.argv[1], "w") as out:
        out.write(plot(shares, first, last))


if __name__ == "__main__":
    main()
