#!/usr/bin/env python3
"""Writes seeded random graphs in every text format, for tests/maps/round_trip_test.cpp.

It prints a JSON list. Each entry has a file's text and the graph that it stands for. NetworkX writes the formats
that it knows, so that our readers meet another program's output.
"""

import io
import json
import random
import sys

import networkx as nx


def by_networkx(write, graph, **options):
    file = io.BytesIO()
    write(graph, file, **options)
    return file.getvalue().decode()


def lines(rows):
    return "".join(" ".join(str(cell) for cell in row) + "\n" for row in rows)


def formats(graph, weighted, first):
    """Yields a format's name, the text, and what the format cannot hold.

    `first` is the lowest label if the labels are consecutive numbers.
    """
    directed = graph.is_directed()
    count, size = len(graph), graph.number_of_edges()
    edges = [(u, v, w) if weighted else (u, v) for u, v, w in graph.edges(data="weight")]
    number = {vertex: index + 1 for index, vertex in enumerate(graph)}
    numbered = [(number[edge[0]], number[edge[1]], *edge[2:]) for edge in edges]
    lone = [(vertex,) for vertex in nx.isolates(graph)]

    def neighbours(vertex, form):
        return [form % (other, data["weight"]) if weighted else str(other) for other, data in graph[vertex].items()]

    yield "edge list", lines(edges), "lone direction"
    yield "edge list with a header", "source,target" + ",weight" * weighted + "\n" + lines(edges + lone).replace(" ", ","), "direction"
    arrow = "->" if directed else "--"
    yield "arrows", lines([(edge[0], arrow, *edge[1:]) for edge in edges] + lone), ""
    yield "colon lists", lines([f"{vertex}:", *neighbours(vertex, "%s,%s")] for vertex in graph), ""
    yield "colon lists with commas", lines([f"{vertex}:", ", ".join(neighbours(vertex, "%s(%s)"))] for vertex in graph), ""
    # With one neighbour each, bare lists are letter for letter an edge list, which has no direction.
    cycles = directed and all(degree == 1 for _, degree in graph.out_degree()) and nx.reciprocity(graph) == 0
    bare = "direction" if cycles and not weighted else ""
    yield "bare lists", lines([vertex, *neighbours(vertex, "%s,%s")] for vertex in graph), bare
    yield "Python", repr({v: {u: d["weight"] for u, d in graph[v].items()} if weighted else list(graph[v]) for v in graph}), ""
    yield "TGF", lines([(number[vertex], vertex) for vertex in graph] + [("#",)] + numbered), "direction"
    matrix = [[graph[u][v].get("weight", 1) if v in graph[u] else 0 for v in graph] for u in graph]
    yield "labelled matrix", lines([("", *graph)] + [(vertex, *row) for vertex, row in zip(graph, matrix)]).replace(" ", ","), ""

    yield "NetworkX edge list", by_networkx(nx.write_edgelist, graph), "lone direction"
    yield "NetworkX multi-line", by_networkx(nx.write_multiline_adjlist, graph), "direction"
    yield "NetworkX node-link", json.dumps(nx.node_link_data(graph)), ""
    yield "GML", by_networkx(nx.write_gml, graph), ""
    yield "GraphML", by_networkx(nx.write_graphml_xml, graph), ""
    yield "GEXF", by_networkx(nx.write_gexf, graph), ""
    yield "Pajek", by_networkx(nx.write_pajek, nx.relabel_nodes(graph, str)), ""
    if not weighted:
        yield "NetworkX adjacency list", by_networkx(nx.write_adjlist, graph), ""
        yield "NetworkX adjacency list, bare", "\n".join(nx.generate_adjlist(graph)) + "\n", bare
    statements = [f"{e[0]} {arrow} {e[1]}" + (f" [weight={e[2]}]" if weighted else "") for e in edges]
    yield "DOT", "di" * directed + "graph { " + "; ".join([*map(str, graph), *statements]) + " }\n", ""

    if first is not None:
        yield "n m", lines([(count, size)] + edges), "direction"
        yield "Sedgewick", lines([(count,), (size,)] + edges), "direction"
    if first == 0 and not weighted and not directed:
        yield "graph6", nx.to_graph6_bytes(graph, header=False).decode(), ""
        yield "sparse6", nx.to_sparse6_bytes(graph, header=False).decode(), ""
    if first != 1:
        return
    yield "matrix", lines(matrix), ""
    kind = ("real" if weighted else "pattern") + (" general" if directed else " symmetric")
    yield "Matrix Market", f"%%MatrixMarket matrix coordinate {kind}\n" + lines([(count, count, size)] + edges), ""
    if directed:
        arcs = [(*edge, 1)[:3] for edge in edges]
        yield "DIMACS arcs", lines([("p sp", count, size)] + [("a", *arc) for arc in arcs]), ""
        head = f"<NUMBER OF NODES> {count}\n<NUMBER OF LINKS> {size}\n<END OF METADATA>\n"
        yield "TNTP", head + lines((u, v, 900, 1, w, 0.15, 4, ";") for u, v, w in arcs), ""
        yield "GMNS", "link_id,from_node_id,to_node_id,vdf_fftt\n" + lines((n, *arc) for n, arc in enumerate(arcs)).replace(" ", ","), "lone"
        return
    yield "DIMACS edges", lines([("p edge", count, size)] + [("e", *edge) for edge in edges]), ""
    yield "METIS", lines([(count, size, *[1] * weighted)] + [neighbours(vertex, "%s %s") for vertex in graph]), ""
    if not weighted:
        yield "PACE", lines([("p tw", count, size)] + edges), ""
        yield "hMETIS", lines([(size, count)] + edges), ""


def cases(seed):
    chance = random.Random(seed)
    count = chance.choice([2, 3, 3, 4, 4, 5, 6, 8, 12, 70])
    directed, weighted = chance.random() < 0.4, chance.random() < 0.5
    size = chance.randint(1, min(2 * count, count * (count - 1) // 2))
    first = chance.choice([0, 1, 1, None])
    names = [chr(65 + n) if n < 26 else f"v{n}" for n in range(count)] if first is None else range(first, first + count)
    graph = nx.relabel_nodes(nx.gnm_random_graph(count, size, seed, directed), dict(enumerate(names)))
    heaviest = chance.choice([3, 9, 500])
    for *_, data in graph.edges(data=True) if weighted else []:
        data["weight"] = chance.randint(1, heaviest)

    for name, text, lacks in formats(graph, weighted, first):
        arcs = [(u, v, w) for u, v, w in graph.edges(data="weight", default=1)]
        if not directed or "direction" in lacks:
            arcs += [(v, u, w) for u, v, w in arcs]
        vertices = [vertex for vertex in graph if graph.degree(vertex) > 0 or "lone" not in lacks]
        yield {"format": name, "text": text, "vertices": sorted(map(str, vertices)),
               "arcs": sorted(f"{u}>{v}:{w}" for u, v, w in arcs)}


json.dump([case for seed in range(int(sys.argv[1])) for case in cases(seed)], sys.stdout)
