"""To and from NetworkX and pandas, which are imported only when they are asked for."""
import copy
import importlib
import math
from typing import Any

from .errors import warn
from .names import snake_case
from .network import Network
from .parts import FIELDS, KEYS, Part

_IDS = ("id", "from_", "to", "node")


def _known_fields(kind: str, fields: dict[Any, Any], unread: set[str]) -> dict[str, Any]:
    """Leaves out what is missing, as None or NaN."""
    known = {}
    for key, value in fields.items():
        name = snake_case(str(key))
        if value is None or (isinstance(value, float) and math.isnan(value)) or type(value).__name__ == "NAType":
            continue
        if name in KEYS[kind] or (name in ("capacity", "availability") and "states" in KEYS[kind]):
            is_whole = isinstance(value, float) and value.is_integer() and name in (*_IDS, "priority")
            value = int(value) if is_whole else copy.deepcopy(value)
            known[name] = str(value) if name in _IDS else value
        else:
            unread.add(f"{key} ({kind})")
    return known


def _warn_of(unread: set[str]) -> None:
    if unread:
        warn(f"These were not read: {', '.join(sorted(unread))}.")


def _as_plain(value: Any) -> Any:
    if isinstance(value, list):
        return [_as_plain(one) for one in value]
    return {name: _as_plain(one) for name, one in value.fields().items()} if isinstance(value, Part) \
        else copy.deepcopy(value)


def to_networkx(network: Network) -> Any:
    """A MultiGraph if all arcs are two-way. Else a MultiDiGraph, in which a two-way arc is one edge that says so.

    Edges are keyed by their ids, and all that is no node or arc is in `graph`.
    """
    networkx = importlib.import_module("networkx")
    rest = _as_plain(network)
    is_two_way = all(arc.undirected or arc.duplex for arc in network.arcs)
    nodes, arcs = rest.pop("nodes", []), rest.pop("arcs", [])
    graph = networkx.MultiGraph() if is_two_way else networkx.MultiDiGraph()
    graph.graph.update(rest)
    graph.add_nodes_from((node.pop("id"), node) for node in nodes)
    # An undirected graph may turn an edge round, and its bends with it.
    graph.add_edges_from((arc["from_"], arc.pop("to"), arc["id"], arc) for arc in arcs)
    return graph


def from_networkx(graph: Any, **usual: Any) -> Network:
    """Attributes are read by the names of the fields, or as `capacity` and `availability`; `pos` places a node.

    `usual` gives fields to the edges that lack them.
    """
    unread: set[str] = set()
    network = Network(**_known_fields("network", graph.graph, unread))
    for name, fields in graph.nodes(data=True):
        place = {"x": fields["pos"][0], "y": -fields["pos"][1]} if "pos" in fields else {}
        own = {key: value for key, value in fields.items() if key not in ("pos", "id")}
        network.add_node(name, **_known_fields("nodes", place | own, unread))
    for start, end, fields in graph.edges(data=True):
        known = _known_fields("arcs", fields, unread)
        if known.pop("from_", None) == str(end) and not graph.is_directed():
            start, end = end, start
        known.pop("to", None)
        if not graph.is_directed() and not known.get("duplex"):
            known["undirected"] = True
        defaults = {name: value for name, value in usual.items()
                    if "states" not in known or name not in ("capacity", "availability")}
        network.add_arc(start, end, **defaults | known)
    _warn_of(unread)
    return network


def to_pandas(network: Network) -> dict[str, Any]:
    """A data frame for each list that has entries, by its name. Other fields, such as the unit, are plain values."""
    pandas = importlib.import_module("pandas")
    return {name: pandas.DataFrame(value).rename(columns={"from_": "from"}) if KEYS["network"][name] in FIELDS
            else value for name, value in _as_plain(network).items()}


def from_pandas(arcs: Any = None, **rest: Any) -> Network:
    """The other way: from_pandas(**to_pandas(network)) is the network. For tables with other headings, use read()."""
    unread: set[str] = set()
    tables = {name: value for name, value in (rest | {"arcs": arcs}).items() if hasattr(value, "to_dict")}
    network = Network(**{name: value for name, value in rest.items() if name not in tables})
    for name, table in tables.items():
        kind = KEYS["network"].get(name, name)
        if kind not in FIELDS:
            raise TypeError(f"A network has no table {name!r}")
        for row in table.to_dict("records"):
            fields = _known_fields(kind, row, unread)
            if kind == "arcs" and {"from_", "to"} <= fields.keys():
                network.add_arc(**fields)
            else:
                network.add(kind, **fields)
    _warn_of(unread)
    return network
