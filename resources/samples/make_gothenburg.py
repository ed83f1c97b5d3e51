#!/usr/bin/env python3
"""Makes gothenburg.osm.pbf from an Overpass GeoJSON export. See README.md beside this file."""

import json
import subprocess
import sys
import xml.etree.ElementTree as xml

CAR_ROADS = {"motorway", "trunk", "primary", "secondary", "tertiary", "unclassified", "residential",
             "living_street", "road"}
OTHER_WAYS = {"service", "track", "cycleway", "path", "bridleway", "pedestrian", "footway", "steps", "platform"}
KEPT_TAGS = {"highway", "name", "ref", "oneway", "junction", "maxspeed", "lanes", "bridge", "tunnel", "layer",
             "access", "vehicle", "motor_vehicle", "motorcar", "psv", "bus", "emergency", "bicycle", "foot",
             "cycleway", "busway", "motorroad"}


def is_car_road(feature: dict) -> bool:
    highway = feature["properties"].get("highway", "")
    return feature["geometry"]["type"] == "LineString" and highway.removesuffix("_link") in CAR_ROADS


def is_other_way(feature: dict) -> bool:
    return feature["id"].startswith("way/") and feature["properties"].get("highway") in OTHER_WAYS


def points_of(feature: dict) -> list[list[float]]:
    geometry = feature["geometry"]
    return geometry["coordinates"][0] if geometry["type"] == "Polygon" else geometry["coordinates"]


def tags_of(feature: dict) -> dict[str, str]:
    tags = {key: value for key, value in feature["properties"].items() if key.split(":")[0] in KEPT_TAGS
            and not key.startswith("name:") and ":lanes" not in key}
    return tags | ({"area": "yes"} if feature["geometry"]["type"] == "Polygon" else {})


def way_id(feature: dict) -> int:
    return int(feature["id"].removeprefix("way/"))


def main(source: str, target: str) -> None:
    with open(source, encoding="utf-8") as file:
        everything = sorted(json.load(file)["features"], key=lambda feature: int(feature["id"].split("/")[1]))
    # The car roads come first, so that their nodes have the numbers that they had in the first release.
    features = [*filter(is_car_road, everything), *filter(is_other_way, everything)]

    # GeoJSON has no node ids, so points with the same coordinates become one node.
    nodes: dict[tuple[float, ...], int] = {}
    ways: list[xml.Element] = []
    for feature in features:
        way = xml.Element("way", id=str(way_id(feature)))
        for point in points_of(feature):
            xml.SubElement(way, "nd", ref=str(nodes.setdefault(tuple(point), len(nodes) + 1)))
        for key, value in sorted(tags_of(feature).items()):
            xml.SubElement(way, "tag", k=key, v=value)
        ways.append(way)

    osm = xml.Element("osm", version="0.6")
    for (lon, lat), node in nodes.items():
        xml.SubElement(osm, "node", id=str(node), lat=f"{lat:.7f}", lon=f"{lon:.7f}")
    osm.extend(sorted(ways, key=lambda way: int(way.attrib["id"])))
    subprocess.run(["osmium", "cat", "-F", "osm", "-f", "pbf,add_metadata=false", "-O", "-o", target],
                   input=xml.tostring(osm, encoding="utf-8"), check=True)
    print(f"{len(ways)} ways, {len(nodes)} nodes")


if __name__ == "__main__":
    main(*sys.argv[1:])
