"""Problems on sets, facilities and clauses, from dicts, matrices and frames."""

import os
from array import array
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple, Unpack

from . import _core
from ._errors import Error, taking, warn
from ._instance import Instance, from_dict, impose
from ._keys import Keys, in_order, is_keyed, is_of, is_single, listed
from ._options import CONDITIONS, READING, Conditions, Number, Numbers


class Rows(NamedTuple):
    """Compressed rows: row r has the entries from starts[r] up to starts[r + 1]."""

    starts: Any
    entries: Any
    by_element: bool
    sets: Keys
    elements: Keys


def is_sparse(value: object) -> bool:
    return is_of(value, "scipy.sparse", "sparray", "spmatrix")


def is_matrix(value: object) -> bool:
    return is_sparse(value) or is_of(value, "numpy", "ndarray") or is_frame(value)


def is_frame(value: object) -> bool:
    return is_of(value, "pandas", "DataFrame")


def axis_keys(matrix: Any, row_kind: str, column_kind: str) -> tuple[Keys, Keys]:
    if len(matrix.shape) != 2:
        raise Error(f"a matrix has two dimensions, and this array has {len(matrix.shape)}")
    if is_frame(matrix):
        return Keys.distinct(row_kind, matrix.index), Keys.distinct(column_kind, matrix.columns)
    return Keys(row_kind, range(matrix.shape[0])), Keys(column_kind, range(matrix.shape[1]))


def matrix_rows(matrix: Any, row_kind: str = "element", column_kind: str = "set") -> Rows:
    """The entries that are not 0. No loop in Python meets them."""
    import numpy

    rows, columns = axis_keys(matrix, row_kind, column_kind)
    by_row = True
    if is_sparse(matrix):
        by_row = matrix.format != "csc"
        matrix = matrix.tocsr() if by_row else matrix
        starts = matrix.indptr
        entries, values = matrix.indices[:starts[-1]], matrix.data[:starts[-1]]
    else:
        dense = numpy.asarray(matrix.to_numpy(na_value=numpy.nan)
                              if is_frame(matrix) and matrix.isna().any(axis=None) else matrix)
        if dense.dtype.kind not in "biuf":
            with taking("the matrix holds what is no number"):
                dense = dense.astype(float, casting="unsafe" if dense.dtype.kind == "O" else "safe")
        row_of, entries = dense.nonzero()
        starts, values = row_of.searchsorted(numpy.arange(len(rows) + 1)), dense[row_of, entries]
    if values.dtype.kind not in "biuf":
        raise Error(f"the matrix holds {values.dtype} values, and not real numbers")
    if not (values == 1).all():
        faults = numpy.flatnonzero(~(numpy.isfinite(values) & (values >= 0)))
        if faults.size > 0:
            major, minor = int(starts.searchsorted(faults[0], "right")) - 1, int(entries[faults[0]])
            raise Error(f"the entry of {rows.describe(major if by_row else minor)} and "
                        f"{columns.describe(minor if by_row else major)} is {values[faults[0]]}")
        is_present = values != 0
        if (is_present & (values != 1)).any():
            warn("the matrix has entries other than 0 and 1, which count as 1; for distances, "
                 "give `matrix <= radius`")
        starts = numpy.concatenate([[0], is_present.cumsum()])[starts]
        entries = entries[is_present]
    return Rows(numpy.ascontiguousarray(starts), numpy.ascontiguousarray(entries), by_row,
                columns, rows)


def listed_rows(given: Any, universe: Iterable[Hashable] | None) -> Rows:
    if is_single(given):
        raise Error(f"expected a dict or a list of sets, or a matrix, found {type(given).__name__}")
    if is_keyed(given):
        sets = Keys.distinct("set", list(given.keys()))
        contents = [members for _, members in given.items()]
    else:
        contents = list(in_order(given))
        sets = Keys("set", range(len(contents)))
    elements = None if universe is None else Keys.distinct("element", universe)
    numbers: dict[Hashable, int] = {}
    starts, entries = array("q", [0]), array("q")
    for at, members in enumerate(contents):
        if is_single(members):
            raise Error(f"{sets.describe(at)} is {members!r}, and no collection of elements")
        try:
            if elements is None:
                entries.extend([numbers.setdefault(key, len(numbers)) for key in in_order(members)])
            else:
                entries.extend(elements.positions(members, sets.describe(at)))
        except TypeError as fault:
            raise Error(f"an element of {sets.describe(at)}: {fault}") from fault
        starts.append(len(entries))
    if elements is None:
        elements = Keys("element", list(numbers))
        for key in numbers:
            if isinstance(key, float) and key != key:
                at = next(at for at in range(len(sets)) if numbers[key] in entries[:starts[at + 1]])
                raise Error(f"an element of {sets.describe(at)} is nan")
    return Rows(starts, entries, False, sets, elements)


def instance_of_rows(rows: Rows, costs: _core.Costs, clusters: _core.Groups | None) -> Instance:
    width = len(rows.sets if rows.by_element else rows.elements)
    native = _core.sets_instance(rows.starts, rows.entries, width, rows.by_element, costs,
                                 rows.sets.names(), rows.elements.names(), clusters)
    return Instance(native, rows.sets, rows.elements)


@CONDITIONS.documenting
def set_cover(sets: Any, costs: Numbers | None = None, *, clusters: Any = None,
              cluster_costs: Numbers | None = None, elements: Iterable[Hashable] | None = None,
              fixed_cost: Number | None = None, **conditions: Unpack[Conditions]) -> Instance:
    """Cover the elements at the least cost, or as the conditions ask.

    `sets` is a dict of collections, a list of them, or a SciPy or NumPy matrix or a pandas frame
    in which a row is an element and a column is a set. `costs` and `clusters` go by the sets' keys
    or by position, and a cost that is not given is 1. `elements` lists all elements, where some
    may be in no set. `fixed_cost` poses mcrp.
    """
    if is_matrix(sets) and elements is not None:
        raise Error("the elements of a matrix are its rows; leave out `elements`")
    rows = matrix_rows(sets) if is_matrix(sets) else listed_rows(sets, elements)
    instance = instance_of_rows(rows, rows.sets.costs(costs),
                                rows.sets.groups("cluster", clusters, cluster_costs, None))
    if fixed_cost is not None:
        words = READING.words({"problem": "mcrp", "fixed_cost": fixed_cost})
        instance = instance._replaced(instance._native.with_options(list(map(os.fsencode, words))))
    return impose(instance, **conditions)


def facility_location(opening_costs: Numbers, service_costs: Any,
                      **conditions: Unpack[Conditions]) -> Instance:
    """Open facilities, and serve each customer from the cheapest one that is open.

    `service_costs` has a row for each customer, with a cost for each facility: it is a matrix, a
    frame, or a dict or list whose rows are dicts or lists. Of the conditions, `require`, `forbid`
    and `unit_costs` apply.
    """
    if is_single(service_costs) or is_sparse(service_costs):
        raise Error("the service costs need a row for each customer, with every facility's cost")
    if is_matrix(service_costs):
        import numpy

        customers, facilities = axis_keys(service_costs, "customer", "facility")
        flat = listed(numpy.asarray(service_costs).ravel())
    else:
        is_named = isinstance(service_costs, Mapping)
        rows = list(service_costs.values() if is_named else service_costs)
        customers = Keys("customer", list(service_costs) if is_named else range(len(rows)))
        model: Any = rows[0] if rows and not is_keyed(opening_costs) else opening_costs
        with taking("the facilities"):
            facilities = (Keys.distinct("facility", list(model.keys())) if is_keyed(model)
                          else Keys("facility", range(len(model))))
        flat = [cost for at, row in enumerate(rows)
                for cost in facilities.spread(row, customers.describe(at), None)]
    width = len(facilities)
    service = _core.costs(flat, lambda at: f"the cost of {customers.describe(at // width)} at "
                                           f"{facilities.describe(at % width)}")
    native = _core.facility_instance(facilities.costs(opening_costs), len(customers), service,
                                     facilities.names(), customers.names())
    return impose(Instance(native, facilities), **conditions)


def sat(clauses: Iterable[Iterable[int]], variables: int | None = None) -> Instance:
    """A formula as DIMACS has it: k is a variable, from 1, and -k its negation.

    An answer selects the true variables.
    """
    with taking("the clauses"):
        lists = [list(in_order(clause)) for clause in clauses]
        if variables is None:
            variables = max((abs(literal) for clause in lists for literal in clause), default=0)
    return from_dict({"problem": "sat", "variables": variables, "clauses": lists})
