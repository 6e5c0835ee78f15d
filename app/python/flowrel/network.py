"""A network, as Python values. Nothing is checked until it is analysed or written."""
import copy
import json
import re
from collections.abc import Hashable
from typing import Any, TypeVar, cast

from .errors import InputError
from .parts import KEYS, Arc, Capacity, Node, Part, Sink, Source, Traffic, new_part
from .pictures import drawing

_Found = TypeVar("_Found", Node, Arc)


class Network(Part):
    _kind = "network"
    name: str | None
    unit: str | None
    routing: str | None
    nodes: list[Node]
    arcs: list[Arc]
    sources: list[Source]
    sinks: list[Sink]
    traffic: list[Traffic]
    profiles: dict[str, list[float]]

    def add(self, kind: str, /, **fields: Any) -> Part:
        """Adds an entry to any list, such as "stores" or "risk_groups"."""
        part = new_part(KEYS["network"].get(kind, kind), **fields)
        self._data.setdefault(part._kind, []).append(part)
        return part

    def add_node(self, id: Hashable, **fields: Any) -> Node:
        return cast(Node, self.add("nodes", id=str(id), **fields))

    def add_arc(self, from_: Hashable, to: Hashable, **fields: Any) -> Arc:
        """With `states`, or a `capacity` and an `availability`. Its ends are added if they are new."""
        fields.setdefault("id", self._fresh_arc_id())
        return cast(Arc, self.add("arcs", from_=self._known(from_), to=self._known(to), **fields))

    def add_source(self, node: Hashable, **fields: Any) -> Source:
        return cast(Source, self.add("sources", node=str(node), **fields))

    def add_sink(self, node: Hashable, demand: Capacity | None = None, **fields: Any) -> Sink:
        return cast(Sink, self.add("sinks", node=str(node), demand=demand, **fields))

    def add_traffic(self, from_: Hashable, to: Hashable, demand: Capacity, **fields: Any) -> Traffic:
        fields.setdefault("id", f"{from_}-{to}")
        return cast(Traffic, self.add("traffic", from_=str(from_), to=str(to), demand=demand, **fields))

    def node(self, id: Hashable) -> Node:
        return _with_id(self.nodes, str(id), "node")

    def arc(self, id: Hashable) -> Arc:
        return _with_id(self.arcs, str(id), "arc")

    def remove_arc(self, id: Hashable) -> None:
        """It leaves its shared risks too."""
        self.arcs.remove(self.arc(id))
        self._forget({"arc": str(id)})

    def remove_node(self, id: Hashable) -> None:
        """With its arcs, roles and traffic."""
        name = self.node(id).id
        self.nodes.remove(self.node(id))
        self._forget({"node": name})
        for arc in [arc for arc in self.arcs if name in (arc.from_, arc.to)]:
            self.remove_arc(arc.id)
        for number, source in enumerate([source for source in self.sources if source.node == name], 1):
            self._forget({"source": source.id or (name if number == 1 else f"{name}#{number}")})
        for scenario in self.scenarios:
            scenario.demands.pop(name, None)
        for kind in ("sources", "sinks", "stores", "traffic", "upgrades"):
            self._data[kind] = [part for part in self._data.get(kind, [])
                                if name not in (part._data.get(key) for key in ("node", "from", "to"))]

    def copy(self) -> "Network":
        return copy.deepcopy(self)

    def to_json(self, for_own_rule: bool = False) -> str:
        """As a .flowrel file."""
        data = {"format": "flowrel", "version": 2} | self._data
        # For a rule of the user's, a list of components is enough.
        if self.components and "lowerBoundary" not in data and "upperBoundary" not in data and for_own_rule:
            data["lowerBoundary"] = [[0] * len(self.components)]
        try:
            text = json.dumps(data, default=_plain)
        except (TypeError, ValueError, RecursionError) as fault:
            raise InputError(f"The network holds a value that no file could: {fault}") from fault
        return _SPECIAL.sub(_spelt_out, text) if "Infinity" in text or "NaN" in text else text

    def __repr__(self) -> str:
        counts = ", ".join(f"{len(self._data.get(kind, []))} {kind}" for kind in ("nodes", "arcs", "sources", "sinks"))
        return f"<Network {self.name or ''!r}: {counts}>"

    def _repr_svg_(self) -> str:
        return drawing(self.nodes, self.arcs, {one.node for one in self.sources}, {one.node for one in self.sinks})

    def _ids(self, kind: str) -> set[str]:
        """Kept up with a list that has grown, so that adding many parts takes linear time."""
        parts = self._data.setdefault(kind, [])
        count, last, renamings, ids = self.__dict__.get("_seen_" + kind, (0, None, 0, set()))
        if renamings != Part._renamings or count > len(parts) or (count and parts[count - 1] is not last):
            count, ids = 0, set()
        ids.update(str(part.id) for part in parts[count:])
        self.__dict__["_seen_" + kind] = (len(parts), parts[-1] if parts else None, Part._renamings, ids)
        return cast(set[str], ids)

    def _known(self, node: Hashable) -> str:
        if str(node) not in self._ids("nodes"):
            self.add_node(node)
        return str(node)

    def _fresh_arc_id(self) -> str:
        taken = self._ids("arcs")
        return next(name for number in range(len(taken) + 1, 2 * len(taken) + 2) if (name := f"a{number}") not in taken)

    def _forget(self, reference: dict[str, str]) -> None:
        for risk in self.risk_groups:
            risk.members = [member for member in risk.members if member != reference]
        self.upgrades[:] = [upgrade for upgrade in self.upgrades if upgrade.target != reference]


_SPECIAL = re.compile(r'"(?:[^"\\]|\\.)*"|(-?Infinity|NaN)')


def _spelt_out(match: re.Match[str]) -> str:
    return {"Infinity": '"unlimited"', "-Infinity": '"-unlimited"', "NaN": '"undefined"'}.get(match[1], match[0])


def _plain(value: Any) -> Any:
    if isinstance(value, Part):
        return value._data
    if hasattr(value, "tolist"):  # NumPy's and pandas' numbers and arrays.
        return value.tolist()
    raise TypeError(repr(value))


def _with_id(parts: list[_Found], id: str, noun: str) -> _Found:
    for part in parts:
        if str(part.id) == id:
            return part
    raise InputError(f"The network has no {noun} {id!r}.")
