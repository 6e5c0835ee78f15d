"""The parts of a network. Their fields are the keys of a .flowrel file, in snake case."""
import copy
import math
from typing import Any, ClassVar, TypeAlias

from . import _core
from .errors import InputError
from .names import snake_case

NodeId: TypeAlias = str
ArcId: TypeAlias = str
Capacity: TypeAlias = float  # math.inf is unlimited.
Probability: TypeAlias = float
States: TypeAlias = list[tuple[Capacity, Probability]]

FIELDS = _core.fields()
KEYS = {kind: {snake_case(key): key for key in fields} for kind, fields in FIELDS.items()}
_AMOUNTS = {"states", "rating", "transitions", "lowerBoundary", "upperBoundary"}


class Part:
    """An entry of one of a network's lists. A field that is not set is None, False or empty."""
    _kind: str = ""  # The key of its list.
    _data: dict[str, Any]
    _renamings: ClassVar[int] = 0
    _classes: ClassVar[dict[str, type["Part"]]] = {}

    def __init_subclass__(cls) -> None:
        Part._classes[cls._kind] = cls

    def __init__(self, **fields: Any) -> None:
        self.__dict__["_data"] = {}
        for name, value in fields.items():
            if name not in KEYS[self._kind]:
                raise InputError(self._lacks(name))
            setattr(self, name, value)

    def _lacks(self, name: str) -> str:
        return f"There is no field {name!r} in {self._kind}. There are: {', '.join(KEYS[self._kind])}."

    def _key(self, name: str) -> str:
        if name.startswith("_") or name not in KEYS[self._kind]:
            raise AttributeError(name if name.startswith("_") else self._lacks(name))
        return KEYS[self._kind][name]

    def __getattr__(self, name: str) -> Any:
        key = self._key(name)
        usual = FIELDS[self._kind][key]
        # An empty list is kept, since the caller may add to it.
        return self._data.setdefault(key, copy.copy(usual)) if usual in ([], {}) else self._data.get(key, usual)

    def __setattr__(self, name: str, value: Any) -> None:
        key = self._key(name)
        if key == "id" and key in self._data:
            Part._renamings += 1
        if key in ("states", "repairHours") and key in self._data:
            self._data.pop("assumedBy", None)
        if value is None:
            self._data.pop(key, None)
        elif key == "states":
            self._data[key] = [tuple(state) for state in (value.items() if isinstance(value, dict) else value)]
        elif key in FIELDS:
            self._data[key] = [one if isinstance(one, Part) else new_part(key, **one) for one in value]
        else:
            self._data[key] = value

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *KEYS[self._kind]]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Part) and self._kind == other._kind and self.fields() == other.fields()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in self.fields().items())})"

    def fields(self) -> dict[str, Any]:
        """Those that are set."""
        return {snake_case(key): value for key, value in self._data.items()
                if not (isinstance(value, list | dict) and not value)}


class Node(Part):
    _kind = "nodes"
    id: NodeId
    label: str | None
    x: float | None
    y: float | None
    states: States
    transit: bool


class Arc(Part):
    _kind = "arcs"
    id: ArcId
    from_: NodeId
    to: NodeId
    undirected: bool
    states: States
    repair_hours: float | None
    length: float | None
    cost: float | None
    reactance: float | None


class Source(Part):
    _kind = "sources"
    node: NodeId
    states: States
    repair_hours: float | None


class Sink(Part):
    _kind = "sinks"
    node: NodeId
    demand: Capacity | None
    priority: int | None
    customers: float | None


class Traffic(Part):
    _kind = "traffic"
    id: str
    from_: NodeId
    to: NodeId
    demand: Capacity


def _bare(kind: str) -> Part:
    part = object.__new__(Part._classes.get(kind, Part))
    part.__dict__.update(_kind=kind, _data={})
    return part


def new_part(kind: str, /, **fields: Any) -> Part:
    """`capacity` and `availability` stand for the two states of a part that is up or down."""
    if kind not in FIELDS:
        raise InputError(f"A network has no list {kind!r}.")
    capacity, availability = fields.pop("capacity", None), fields.pop("availability", None)
    if (capacity, availability) != (None, None) and fields.get("states") is not None:
        raise InputError("Give either states, or a capacity and an availability.")
    if availability is not None:
        capacity = fields.get("rating", capacity)
        if capacity is None and kind == "arcs":
            raise InputError("An arc with an availability needs a capacity, which may be math.inf.")
        top = math.inf if capacity is None else capacity
        fields["states"] = [(0, round(1 - availability, 15)), (top, availability)]
    elif capacity is not None:
        fields = ({"rating": capacity} if kind == "arcs" else {"states": [(capacity, 1)]}) | fields
    part = _bare(kind)
    Part.__init__(part, **fields)
    return part


def _with_infinities(value: Any) -> Any:
    if isinstance(value, list):
        return [_with_infinities(one) for one in value]
    return math.inf if value == "unlimited" else value


def part_from_json(kind: str, data: dict[str, Any]) -> Part:
    for key, value in data.items():
        if key in FIELDS:
            data[key] = [part_from_json(key, one) for one in value]
        elif key == "states":
            data[key] = [(math.inf if capacity == "unlimited" else capacity, chance) for capacity, chance in value]
        elif key in _AMOUNTS:
            data[key] = _with_infinities(value)
    part = _bare(kind)
    part.__dict__["_data"] = data
    return part
