"""Reads graph files with NetworkX, and prints what it finds in each as JSON."""

import json
import sys

import networkx as nx


def read(path):
    extension = path.rsplit(".", 1)[1]
    if extension != "json":
        return getattr(nx, "read_" + extension)(path)
    with open(path, encoding="utf-8") as file:
        data = json.load(file)
    # Releases of NetworkX differ in the key that they look for.
    return nx.node_link_graph({**data, "edges": data["links"]})


found = {}
for path in sys.argv[1:]:
    graph = read(path)
    found[path] = {
        "nodes": graph.number_of_nodes(),
        "edges": graph.number_of_edges(),
        "directed": graph.is_directed(),
        "weight": graph.size(weight="weight"),
        "data": list(graph.nodes(data=True)),
    }
print(json.dumps(found))
