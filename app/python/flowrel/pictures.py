"""Small pictures in SVG, for notebooks."""
import html
import math
from typing import Any, TypeAlias

from .parts import Arc, Node, NodeId

Row: TypeAlias = dict[str, Any]
WIDTH, HEIGHT, MARGIN = 560, 300, 44
BLUE, GREY, GREEN, ORANGE = "#1565c0", "#78838f", "#00875a", "#c75300"


def _svg(shapes: list[str], height: float = HEIGHT) -> str:
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" '
            f'font-size="11"><rect width="100%" height="100%" fill="white"/>{"".join(shapes)}</svg>')


def _label(x: float, y: float, text: object, anchor: str = "middle") -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in str(text))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{html.escape(printable)}</text>'


def _line(points: list[tuple[float, float]], colour: str, width: float = 1, more: str = "") -> str:
    course = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{course}" fill="none" stroke="{colour}" stroke-width="{width}" {more}/>'


def drawing(nodes: list[Node], arcs: list[Arc], sources: set[NodeId], sinks: set[NodeId]) -> str:
    """Nodes lie on a circle unless most have a position. Those that then lack one are left out."""
    places = {node.id: (node.x, node.y) for node in nodes if node.x is not None and node.y is not None}
    if 2 * len(places) <= len(nodes):
        turn = math.tau / max(1, len(nodes))
        places = {node.id: (-math.cos(turn * i), -math.sin(turn * i)) for i, node in enumerate(nodes)}
    xs, ys = ([place[axis] for place in places.values()] or [0] for axis in (0, 1))
    scale = min((WIDTH - MARGIN) / (max(xs) - min(xs) or 1e-9), (HEIGHT - MARGIN) / (max(ys) - min(ys) or 1e-9))
    middle = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    at = {id: (WIDTH / 2 + (x - middle[0]) * scale, HEIGHT / 2 + (y - middle[1]) * scale)
          for id, (x, y) in places.items()}
    is_small = len(nodes) <= 40
    shapes = [f'<marker id="flowrel-head" refX="13" refY="3" markerWidth="14" markerHeight="6" orient="auto">'
              f'<path d="M0,0L7,3L0,6z" fill="{GREY}"/></marker>']
    for arc in arcs:
        if arc.from_ in at and arc.to in at:
            head = 'marker-end="url(#flowrel-head)"' if is_small and not (arc.undirected or arc.duplex) else ""
            shapes.append(_line([at[arc.from_], at[arc.to]], GREY, 1.2 if is_small else 0.6, head))
    for node in nodes:
        if node.id in at and (is_small or node.id in sources or (node.id in sinks and len(sinks) < 40)):
            x, y = at[node.id]
            colour = GREEN if node.id in sources else ORANGE if node.id in sinks else GREY
            shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{6 if is_small else 3}" fill="{colour}"/>')
            shapes.append(_label(x, y - 9, node.label or node.id) if is_small else "")
    return _svg(shapes)


def _curve(rows: list[Row], across: str) -> str | None:
    """The unreliability on a logarithmic axis, with its range."""
    risks = [row[key] for row in rows for key in ("unreliability", "unreliability_high") if row[key] > 0]
    if not risks:
        return None
    decades = max(1, min(16, math.ceil(-math.log10(min(risks)))))
    most = max(row[across] for row in rows) or 1

    def place(value: float, risk: float) -> tuple[float, float]:
        depth = min(decades, -math.log10(risk)) if risk > 0 else decades
        return 1.5 * MARGIN + value / most * (WIDTH - 2 * MARGIN), 24 + depth / decades * (HEIGHT - 24 - MARGIN)

    shapes = [_label(WIDTH / 2, HEIGHT - 6, across), _label(8, 12, "unreliability", "start")]
    for decade in range(0, decades + 1, 1 + decades // 9):
        ends = [place(0, 10.0 ** -decade), place(most, 10.0 ** -decade)]
        shapes += [_line(ends, "#dde"), _label(ends[0][0] - 6, ends[0][1] + 4, f"{10.0 ** -decade:g}", "end")]
    shapes += [_label(place(most * i / 4, 1)[0], HEIGHT - MARGIN + 16, f"{most * i / 4:.4g}") for i in range(5)]
    for key, colour in (("unreliability_low", GREY), ("unreliability_high", GREY), ("unreliability", BLUE)):
        points, before = [], 0
        for row in rows:
            # Up to a demand, the reliability is that at the demand.
            points += [place(before, row[key])] * (across == "demand") + [place(before := row[across], row[key])]
        shapes.append(_line(points, colour, 2 if colour == BLUE else 1))
    return _svg(shapes)


def _bars(rows: list[Row], names: list[str], key: str) -> str:
    bars = [(name, float(row[key] or 0)) for name, row in zip(names, rows)]
    bars = bars[:24] if key == "share" else sorted(bars, key=lambda bar: -abs(bar[1]))[:12]
    most = max(abs(value) for _, value in bars) or 1
    shapes = [_label(WIDTH / 2, 14, key + (f" ({len(bars)} of {len(rows)})" if len(bars) < len(rows) else ""))]
    for i, (name, value) in enumerate(bars):
        y, end = 32 + 20 * i, 176 + abs(value) / most * (WIDTH - 250)
        bar = _line([(176, y), (end, y)], BLUE if value >= 0 else ORANGE, 14)
        shapes += [_label(170, y + 4, name[:28], "end"), bar, _label(end + 5, y + 4, f"{value:.3g}", "start")]
    return _svg(shapes, 30 + 20 * len(bars))


def chart(rows: list[Row]) -> str | None:
    """None for a table that has neither a curve nor a ranking in it."""
    def first_of(*keys: str) -> str | None:
        return next((key for key in keys if all(key in row for row in rows)), None)

    name = first_of("id", "node", "words", "upgrade", "time", "priority", "up_to_hours", "method")
    value = first_of("gain_if_best", "gain", "failures_per_year", "loading", "unreliability", "probability", "share",
                     "seconds")
    if name and value:
        return _bars(rows, [str(row[name]) for row in rows], value)
    across = first_of("demand", "factor", "cost")
    return _curve(rows, across) if across and first_of("unreliability") else None
