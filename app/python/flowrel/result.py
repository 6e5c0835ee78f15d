"""What a function gives."""
import html
import importlib
from typing import Any, Literal

from .names import snake_case
from .parts import Probability
from .pictures import Row, chart

_NAMING = {"id", "node", "words", "upgrade", "demand", "factor", "step", "priority", "percent"}  # These columns lead.


def _renamed(value: Any) -> Any:
    if isinstance(value, dict):
        return {snake_case(key): _renamed(one) if isinstance(one, dict | list) else one for key, one in value.items()}
    return [_renamed(one) for one in value] if isinstance(value, list) else value


def _is_table(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(row, dict) for row in value)


def _cell(value: object) -> str:
    return html.escape(f"{value:.10g}" if isinstance(value, float) else str(value)[:200])


class Result:
    """Its figures are attributes. Its tables are pandas data frames, or lists of dicts where pandas is absent."""
    kind: Literal["exact", "bounds", "estimate"]
    method: str
    reliability: Probability
    unreliability: Probability
    unreliability_low: Probability
    unreliability_high: Probability
    seconds: float
    warnings: list[str]

    def __init__(self, answer: dict[str, Any]) -> None:
        self._values: dict[str, Any] = _renamed(answer)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._values:
            raise AttributeError(f"This result has no {name!r}. It has: {', '.join(self._values)}.")
        value = self._values[name]
        if isinstance(value, dict):
            return Result(value)
        # An empty list may be one of texts as well.
        if not _is_table(value) or (not value and name in ("warnings", "items", "upgrades", "doubts")):
            return value
        try:
            frame = importlib.import_module("pandas").DataFrame(value)
        except ImportError:
            return value
        return frame[sorted(frame.columns, key=lambda column: column not in _NAMING)]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._values]

    def to_dict(self) -> dict[str, Any]:
        """Plain values, with each table as a list of dicts."""
        return dict(self._values)

    def picture(self) -> str | None:
        """Its main table as a chart in SVG, if it has one that can be drawn."""
        return next(filter(None, map(chart, self._tables().values())), None)

    def _tables(self) -> dict[str, list[Row]]:
        return {name: rows for name, rows in self._values.items() if rows and _is_table(rows) and name != "parts"}

    def _figures(self) -> dict[str, object]:
        is_exact = self._values.get("kind") == "exact"
        return {name: value for name, value in self._values.items() if not isinstance(value, list | dict)
                and not name.startswith("size") and not (is_exact and name.endswith(("_low", "_high")))}

    def __repr__(self) -> str:
        figures = [f"{name}={value!r}" for name, value in self._figures().items()]
        return f"Result({', '.join(figures + [f'{name}=<{len(rows)} rows>' for name, rows in self._tables().items()])})"

    def _repr_html_(self) -> str:
        figures = "".join(f"<tr><th>{name}</th><td>{_cell(value)}</td></tr>" for name, value in self._figures().items())
        tables = ", ".join(f"<code>{name}</code> ({len(rows)} rows)" for name, rows in self._tables().items())
        return f"{self.picture() or ''}<table>{figures}</table>" + (f"<p>Tables: {tables}</p>" if tables else "")
