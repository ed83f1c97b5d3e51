#!/usr/bin/env python3
"""Makes gothenburg.osm.pbf from an Overpass GeoJSON export. See README.md beside this file."""

import json
import subprocess
import sys
import xml.etree.ElementTree as xml

CAR_ROADS = {"motorway", "trunk", "primary", "secondary", "tertiary", "unclassified", "residential",
             "living_street", "road"}
KEPT_TAGS = {"highway", "name", "ref", "oneway", "junction", "maxspeed", "maxspeed:forward",
             "maxspeed:backward", "lanes", "lanes:forward", "lanes:backward", "bridge", "tunnel", "layer",
             "access", "vehicle", "motor_vehicle", "motorcar"}


def is_car_road(feature: dict) -> bool:
    highway = feature["properties"].get("highway", "")
    return feature["geometry"]["type"] == "LineString" and highway.removesuffix("_link") in CAR_ROADS


def way_id(feature: dict) -> int:
    return int(feature["id"].removeprefix("way/"))


def main(source: str, target: str) -> None:
    with open(source, encoding="utf-8") as file:
        features = sorted(filter(is_car_road, json.load(file)["features"]), key=way_id)

    # GeoJSON has no node ids, so points with the same coordinates become one node.
    nodes: dict[tuple[float, ...], int] = {}
    ways: list[xml.Element] = []
    for feature in features:
        way = xml.Element("way", id=str(way_id(feature)))
        for point in feature["geometry"]["coordinates"]:
            xml.SubElement(way, "nd", ref=str(nodes.setdefault(tuple(point), len(nodes) + 1)))
        for key in sorted(KEPT_TAGS & feature["properties"].keys()):
            xml.SubElement(way, "tag", k=key, v=feature["properties"][key])
        ways.append(way)

    osm = xml.Element("osm", version="0.6")
    for (lon, lat), node in nodes.items():
        xml.SubElement(osm, "node", id=str(node), lat=f"{lat:.7f}", lon=f"{lon:.7f}")
    osm.extend(ways)
    subprocess.run(["osmium", "cat", "-F", "osm", "-f", "pbf,add_metadata=false", "-O", "-o", target],
                   input=xml.tostring(osm, encoding="utf-8"), check=True)
    print(f"{len(ways)} ways, {len(nodes)} nodes")


if __name__ == "__main__":
    main(*sys.argv[1:])
