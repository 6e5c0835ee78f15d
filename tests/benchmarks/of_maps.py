"""The targets of reading maps."""
import json
import random

from harness import Harness, report


def street_map(count: int) -> str:
    """A grid of streets in UTM, each with three bends and five attributes, whose ends lie a few cm apart."""
    draw = random.Random(count)
    side = int((count / 2) ** 0.5) + 1
    features = []
    for number in range(count):
        row, column = divmod(number // 2, side)
        east, north = (0, 1) if number % 2 else (1, 0)
        course = [[500000 + 100 * column + 25 * step * east + draw.uniform(0, 0.03),
                   5300000 + 100 * row + 25 * step * north + draw.uniform(0, 0.03)] for step in range(5)]
        properties = {"name": f"P-{number}", "material": draw.choice(["CI", "PVC", "steel"]), "year": 1900 + row % 120,
                      "diameter": draw.choice([100, 150, 200]), "street": f"Street {row}"}
        features.append({"type": "Feature", "properties": properties,
                         "geometry": {"type": "LineString", "coordinates": course}})
    return json.dumps({"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25832"}},
                       "features": features})


def maps(harness: Harness) -> None:
    runs = {}
    for count in (10_000, 100_000, 300_000):
        file = harness.scratch / "streets.geojson"
        file.write_text(street_map(count))
        runs[count] = harness.flowrel("info", file)
    usual, most = runs[100_000], runs[300_000]
    report("100,000 lines, read and joined", "5 s and 500 MiB", f"{usual.seconds:.1f} s and {usual.mebibytes:.0f} MiB",
           usual.answer.get("arcs") == 100_000 and usual.seconds <= 5 and usual.mebibytes <= 500)
    report("10,000 and 300,000 lines", "about linear",
           f"{runs[10_000].seconds:.2f} s; {most.seconds:.1f} s and {most.mebibytes:.0f} MiB",
           most.answer.get("arcs") == 300_000 and most.seconds <= 4 * usual.seconds)
