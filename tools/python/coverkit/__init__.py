"""Solves, converts and reduces covering problems, and verifies reductions.

>>> import coverkit
>>> instance = coverkit.set_cover({"hill": [1, 2], "coast": [2, 3], "town": [3]}, {"coast": 4})
>>> coverkit.solve(instance).selected
['hill', 'town']
"""

from ._core import version as __version__
from ._errors import Declined, Doubt, Error
from ._files import generate, read, read_trail, write
from ._graphs import clique, dominating_set, independent_set, vertex_cover
from ._instance import Instance, from_dict, impose
from ._sets import facility_location, sat, set_cover
from ._solving import Alternative, Answer, Progress, Reduction, check, reduce, solve
from ._verifying import Counterexample, Report, Row, verify

__all__ = [
    "Alternative", "Answer", "Counterexample", "Declined", "Doubt", "Error", "Instance", "Progress",
    "Reduction", "Report", "Row", "__version__", "check", "clique", "dominating_set",
    "facility_location", "from_dict", "generate", "impose", "independent_set", "read", "read_trail",
    "reduce", "sat", "set_cover", "solve", "verify", "vertex_cover", "write",
]

# Tracebacks, help() and pickles then show the names that users know.
for _class in (Declined, Doubt, Error):
    _class.__module__ = __name__
