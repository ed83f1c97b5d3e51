#!/usr/bin/env python3
"""Compares the lengths of shortest routes with Routino's, for random trips by car, by bicycle and on foot.

    compare_routino.py MAP.osm.pbf [--trips 300] [--out FOLDER]

Lengths are compared and not times, so that the result tests the rules of the streets and not two sets of assumed
speeds. With --out, the worst disagreements are written as GeoJSON, to be looked at on a map. It needs Debian's
package routino, and the program in build/bin.
"""

import argparse
import csv
import json
import math
import random
import statistics
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

WAYFRONT = Path(__file__).resolve().parent.parent / "build" / "bin" / "wayfront"
STREETS = ["trunk", "primary", "secondary", "tertiary", "unclassified", "residential", "service"]
PATHS = ["track", "cycleway", "path"]
# Our profile, Routino's, and the classes that Routino is to use, with none preferred to another.
TRAVELLERS = [("car", "motorcar", ["motorway", *STREETS]),
              ("bicycle", "bicycle", [*STREETS, *PATHS]),
              ("walk", "foot", [*STREETS, *PATHS, "steps"])]
PROPERTIES = ["paved", "multilane", "bridge", "tunnel", "footroute", "bicycleroute"]

Point = tuple[float, float]
Trip = tuple[Point, Point]


def wayfront(command: str, source: Path, profile: str, *arguments: object) -> None:
    # Routino always has service roads.
    subprocess.run([WAYFRONT, command, source, "--profile", profile, "--service-roads", "--weight", "length",
                    *map(str, arguments)], check=True, capture_output=True)


def random_trips(source: Path, folder: Path, count: int) -> list[Trip]:
    """Between points along public streets, which both routers have for every traveller."""
    wayfront("convert", source, "car", "--out", folder / "roads.geojson")
    features = json.loads((folder / "roads.geojson").read_text(encoding="utf-8"))["features"]
    lines = [feature["geometry"]["coordinates"] for feature in features
             if feature["properties"].get("class") in ("residential", "unclassified", "tertiary", "secondary")]
    generator = random.Random(1)

    def point() -> Point:
        line = generator.choice(lines)
        index = generator.randrange(len(line) - 1)
        return (line[index][1] + line[index + 1][1]) / 2, (line[index][0] + line[index + 1][0]) / 2

    return [(point(), point()) for _ in range(count)]


def our_lengths(source: Path, profile: str, trips: list[Trip], folder: Path) -> list[float | None]:
    rows = "".join(f"{start[0]},{start[1]},{end[0]},{end[1]}\n" for start, end in trips)
    (folder / "trips.csv").write_text("from_lat,from_lon,to_lat,to_lon\n" + rows, encoding="utf-8")
    wayfront("heatmap", source, profile, "--queries", folder / "trips.csv", "--trips-out", folder / "costs.csv")
    with open(folder / "costs.csv", encoding="utf-8-sig") as file:
        return [float(row["cost"]) if row["cost"] else None for row in csv.DictReader(file)]


def metres_between(first: Point, second: Point) -> float:
    """Of two points near each other, each as longitude and latitude."""
    east = (second[0] - first[0]) * math.cos(math.radians(first[1]))
    return math.hypot(east, second[1] - first[1]) * 111_320


def routino_route(folder: Path, profile: str, classes: list[str], trip: Trip) -> tuple[float, list[Point]] | None:
    options = [f"--highway-{name}=100" for name in classes] + [f"--speed-{name}=10" for name in classes]
    options += [f"--property-{name}=50" for name in PROPERTIES]
    options += [f"--{axis}{end + 1}={trip[end][index]}" for end in (0, 1) for index, axis in enumerate(("lat", "lon"))]
    answer = subprocess.run(["routino-router", f"--dir={folder}", f"--profile={profile}", "--shortest", "--quiet",
                             "--output-text-all", "--output-stdout", *options],
                            capture_output=True, text=True, check=False)
    rows = [line.split("\t") for line in answer.stdout.splitlines() if line and not line.startswith("#")]
    if answer.returncode != 0 or not rows:
        return None
    # Routino rounds each segment down to a metre, so its line is measured here.
    line = [(float(row[1]), float(row[0])) for row in rows]
    return sum(map(metres_between, line, line[1:])), line


def write_both(source: Path, profile: str, trip: Trip, theirs: list[Point], stem: Path) -> None:
    wayfront("route", source, profile, "--from", "{},{}".format(*trip[0]), "--to", "{},{}".format(*trip[1]),
             "--out", f"{stem}-wayfront.geojson")
    Path(f"{stem}-routino.geojson").write_text(json.dumps({"type": "LineString", "coordinates": theirs}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("map", type=Path)
    parser.add_argument("--trips", type=int, default=300)
    parser.add_argument("--out", type=Path)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor() as pool:
        folder = Path(name)
        subprocess.run(["planetsplitter", f"--dir={folder}", "--prune-none", arguments.map],
                       check=True, capture_output=True)
        trips = random_trips(arguments.map, folder, arguments.trips)
        for profile, their_profile, classes in TRAVELLERS:
            ours = our_lengths(arguments.map, profile, trips, folder)
            theirs = list(pool.map(lambda trip: routino_route(folder, their_profile, classes, trip), trips))
            pairs = list(zip(ours, theirs))
            ratios = {index: our / max(their[0], 1) for index, (our, their) in enumerate(pairs) if our and their}
            close = sum(abs(ratio - 1) <= 0.1 for ratio in ratios.values())
            print(f"{profile}: {close} of {len(ratios)} within 10% ({close / len(ratios):.1%}), median ratio "
                  f"{statistics.median(ratios.values()):.3f}; no route for us alone "
                  f"{sum(our is None and their is not None for our, their in pairs)}, for Routino alone "
                  f"{sum(our is not None and their is None for our, their in pairs)}")
            for index in sorted(ratios, key=lambda each: -max(ratios[each], 1 / ratios[each]))[:4]:
                print(f"  trip {index}: {ours[index]:.0f} m against {theirs[index][0]:.0f} m")
                if arguments.out:
                    write_both(arguments.map, profile, trips[index], theirs[index][1],
                               arguments.out / f"{profile}-{index}")


if __name__ == "__main__":
    main()
