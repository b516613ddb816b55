"""Prints what NetworkX finds on seeded graphs, for test/node/algorithms/networkx.test.js.

    /usr/bin/python3 scripts/algorithms/networkx_fixtures.py > test/fixtures/algorithms/networkx.json

It needs Debian's python3-networkx and python3-scipy. An argument makes that many graphs of each kind.
"""
import itertools
import json
import random
import sys
import warnings

import networkx as nx
import numpy as np
from scipy.cluster import hierarchy
from scipy.spatial.distance import squareform

warnings.simplefilter("ignore")

KINDS = {
    "undirected": dict(directed=0),
    "directed": dict(directed=1),
    "weighted undirected": dict(directed=0, weights="whole"),
    "weighted directed": dict(directed=1, weights="real"),
    "disconnected undirected": dict(directed=0, weights="real", parts=3),
    "disconnected directed": dict(directed=1, weights="whole", parts=2),
    "undirected multigraph": dict(directed=0, weights="whole", multi=True),
    "directed multigraph": dict(directed=1, weights="whole", multi=True),
    "mixed": dict(directed=0.6, weights="whole", multi=True),
    "acyclic": dict(directed=1, weights="real", acyclic=True),
    "bipartite": dict(directed=0, sides=True),
}


def make_edges(rng, size, directed, weights=None, parts=1, multi=False, acyclic=False, sides=False):
    """Rows of source, target, weight, directed, capacity and cost. With several parts, the last node is alone."""
    edges, taken = [], set()
    rank = rng.sample(range(size), size)
    for _ in range(size * (3 * parts + 1 if directed == 0 else 3 * parts)):
        u, v = (rng.randrange(size - (parts > 1)) for _ in range(2))
        if acyclic and rank[u] > rank[v]:
            u, v = v, u
        arc = int(rng.random() < directed)
        key = (u, v) if arc else frozenset((u, v))
        if (u - v) % parts or (sides and (u + v) % 2 == 0) or (not multi and (u == v or key in taken)):
            continue
        taken.add(key)
        weight = {None: 1, "whole": rng.randint(1, 4), "real": round(rng.uniform(0.1, 5), 3)}[weights]
        edges.append([u, v, weight, arc, rng.randint(0, 9), rng.randint(1, 6)])
    return edges[: 2 * size + 4]


def to_networkx(size, edges, directed):
    """In a mixed graph an undirected edge becomes two opposite ones. Keys are edge indices."""
    graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
    graph.add_nodes_from(range(size))
    for key, (u, v, weight, arc, capacity, cost) in enumerate(edges):
        for a, b in [(u, v), (v, u)] if directed and not arc else [(u, v)]:
            graph.add_edge(a, b, key, weight=weight, capacity=capacity, cost=cost)
    return graph


def collapse(graph, combine, attribute="weight", loops=True):
    simple = nx.DiGraph() if graph.is_directed() else nx.Graph()
    simple.add_nodes_from(graph)
    for u, v in graph.edges():
        if loops or u != v:
            simple.add_edge(u, v, weight=combine(d.get(attribute, 1) for d in graph[u][v].values()))
    return simple


def centrality(size, edges, graph):
    lightest, summed = collapse(graph, min), collapse(graph, sum)
    counted = collapse(graph, sum, attribute=None)
    tight = dict(maxIterations=5000, tolerance=1e-13)
    if len({edge[3] for edge in edges}) == 1:
        yield "degree", {}, dict(nodes=dict(graph.degree))
        yield "degree", dict(weight="weight"), dict(nodes=dict(graph.degree(weight="weight")))
        yield "degree", dict(normalized=True), dict(nodes=nx.degree_centrality(graph))
    if graph.is_directed():
        yield "degree", dict(direction="in"), dict(nodes=dict(graph.in_degree))
        yield "degree", dict(direction="out", weight="cost"), dict(nodes=dict(graph.out_degree(weight="cost")))
    # Given a tolerance, we stop where NetworkX does. By default we stop near the true values.
    loose = dict(maxIterations=100, tolerance=1e-6)
    yield "pagerank", loose, dict(nodes=nx.pagerank(graph))
    restart = {0: 1, 3: 2}
    personal = nx.pagerank(graph, 0.7, restart, weight=None, nstart={1: 1})
    yield "pagerank", dict(loose, dampingFactor=0.7, personalization=restart, weight=None, initialRanks={1: 1}), dict(nodes=personal)
    for options in [{}, dict(weight="weight", normalized=False), dict(endpoints=True)]:
        yield "betweenness", options, dict(nodes=nx.betweenness_centrality(lightest, **options))
    if len({edge[3] for edge in edges}) == 1:
        for options in [{}, dict(weight="weight", normalized=False)]:
            scores = nx.edge_betweenness_centrality(graph, **options)
            yield "edge-betweenness", options, dict(edges={key: score for (_, _, key), score in scores.items()})
    yield "closeness", {}, dict(nodes=nx.closeness_centrality(graph))
    plain = nx.closeness_centrality(graph, distance="weight", wf_improved=False)
    yield "closeness", dict(weight="weight", normalized=False), dict(nodes=plain)
    for options, simple in [({}, counted), (dict(weight="weight"), summed)]:
        try:
            if not options:
                yield "eigenvector", loose, dict(nodes=nx.eigenvector_centrality(simple, weight="weight"))
            scores = nx.eigenvector_centrality(simple, 5000, 1e-13, weight="weight")
            yield "eigenvector", options, dict(nodes=scores)
        except nx.PowerIterationFailedConvergence:
            yield "eigenvector", dict(options, maxIterations=100), dict(summary=dict(converged=False))
        scores = nx.katz_centrality(simple, 0.03, 2, tol=1e-13, weight="weight", normalized=not options)
        yield "katz", dict(options, alpha=0.03, beta=2, normalized=not options), dict(nodes=scores)
    singular = np.linalg.svd(nx.to_numpy_array(summed), compute_uv=False)
    if singular[1] < 0.98 * singular[0]:
        hubs, authorities = nx.hits(summed)
        for options in [{}, tight]:
            yield "hits", options, dict(nodes={n: dict(hub=hubs[n], authority=authorities[n]) for n in graph})
    yield "clustering-coefficient", {}, dict(nodes=nx.clustering(lightest))
    if lightest.size() == graph.size():
        yield "clustering-coefficient", dict(weight="weight"), dict(nodes=nx.clustering(lightest, weight="weight"))


def grouping(size, edges, graph):
    loose = to_networkx(size, edges, False)
    simple = collapse(loose, min, loops=False)
    yield "connected-components", {}, dict(groups=nx.connected_components(loose))
    arcs = graph.to_directed()
    yield "strongly-connected-components", {}, dict(groups=nx.strongly_connected_components(arcs))
    yield "condensation", {}, dict(lengths=dict(edges=nx.condensation(arcs).size()))
    cores = nx.core_number(collapse(graph, min, loops=False))
    yield "k-core", {}, dict(nodes=cores, summary=dict(maxCore=max(cores.values())))
    yield "k-core", dict(directed=False, k=2), dict(sets=dict(nodes=list(nx.k_core(simple, 2))))
    for k in (3, 4):
        truss = nx.k_truss(simple, k)
        inside = [key for key, (u, v, *_) in enumerate(edges) if truss.has_edge(u, v)]
        yield "k-truss", dict(k=k), dict(sets=dict(nodes=list(truss), edges=inside))
        found = nx.community.k_clique_communities(simple, k)
        yield "clique-percolation", dict(k=k), dict(sets=dict(communities=[sorted(c) for c in found]))
    thirds = [set(range(start, size, 3)) for start in range(3)]
    labels = {node: node % 3 for node in graph}
    yield "label-propagation", dict(seedLabels=labels), dict(summary=dict(modularity=nx.community.modularity(graph, thirds)))
    best = max(nx.community.modularity(graph, nx.community.louvain_communities(graph, seed=seed)) for seed in range(3))
    for name in ("louvain", "leiden"):
        yield name, {}, dict(atLeast=dict(modularity=best - 0.02))

    def busiest(rest):
        scores = nx.edge_betweenness_centrality(rest)
        ranked = sorted(scores, key=scores.get, reverse=True)
        if len(ranked) > 1 and scores[ranked[0]] - scores[ranked[1]] < 1e-9:
            raise LookupError("a tie")
        return ranked[0]

    try:
        split = next(nx.community.girvan_newman(simple, busiest))
        yield "girvan-newman", dict(targetCommunities=len(split)), dict(groups=split)
    except LookupError:
        pass
    if nx.is_connected(simple):
        spectrum = np.sort(np.linalg.eigvalsh(nx.laplacian_matrix(collapse(loose, sum, loops=False)).toarray()))
        options = dict(k=3, laplacianType="unnormalized", tolerance=1e-8)
        yield "spectral", options, dict(summary=dict(eigenvalues=list(spectrum[:3])))
    matrix = nx.normalized_laplacian_matrix(collapse(loose, sum, loops=False)).toarray()
    yield "spectral", dict(k=5, tolerance=1e-8), dict(summary=dict(eigenvalues=list(np.linalg.eigvalsh(matrix)[:5])))
    if nx.is_connected(simple) and len({edge[2] for edge in edges}) == len(edges):
        distances = squareform(nx.floyd_warshall_numpy(simple), checks=False)
        for linkage in ("single", "complete", "average", "ward"):
            tree = hierarchy.linkage(distances, linkage)
            labels = hierarchy.fcluster(tree, 4, "maxclust")
            groups = [list(np.flatnonzero(labels == label)) for label in set(labels)]
            yield "hierarchical", dict(linkage=linkage, k=4, distance="weight"), dict(groups=groups, heights=list(tree[:, 2]))


def walking(size, edges, graph):
    lightest = collapse(graph, min)
    source = edges[0][0]
    depths = nx.single_source_shortest_path_length(graph, source)
    target = list(depths)[-1]
    ends = dict(source=source, target=target)
    yield "bfs", dict(source=source), dict(nodes=depths, summary=dict(order=list(nx.bfs_tree(graph, source))))
    yield "bfs", dict(source=source, maxDepth=1), dict(nodes=nx.single_source_shortest_path_length(graph, source, 1))
    orders = dict(order=nx.dfs_preorder_nodes(graph, source), postorder=nx.dfs_postorder_nodes(graph, source))
    yield "dfs", dict(source=source), dict(summary=orders)
    yield "dfs", dict(source=source, maxDepth=2), dict(summary=dict(order=list(nx.dfs_tree(graph, source, 2))))
    yield "bipartite", {}, dict(summary=dict(bipartite=nx.is_bipartite(graph)))
    if all(edge[3] for edge in edges):
        yield "find-cycle", {}, dict(summary=dict(hasCycle=not nx.is_directed_acyclic_graph(graph)))
        cycles = [c[c.index(min(c)) :] + c[: c.index(min(c))] for c in nx.simple_cycles(lightest)]
        yield "all-cycles", {}, dict(summary=dict(count=len(cycles)))
        some = [c for c in cycles if {1, 2} & set(c) and not {3, 4} & set(c)]
        yield "all-cycles", dict(include=[1, 2], exclude=[3, 4]), dict(sets=dict(cycles=some))
    elif not graph.is_directed() and lightest.size() == graph.size():
        yield "all-cycles", {}, dict(summary=dict(count=len(nx.cycle_basis(lightest))))

    distances = nx.single_source_dijkstra_path_length(graph, source)
    for name in ("dijkstra", "bellman-ford", "floyd-warshall", "shortest-path"):
        yield name, ends, dict(nodes=distances, summary=dict(distance=distances[target]))
    yield "astar", ends, dict(summary=dict(distance=nx.astar_path_length(lightest, source, target)))
    yield "dijkstra", dict(source=source, weight="cost"), dict(nodes=nx.shortest_path_length(graph, source, weight="cost"))
    for weight in ("weight", None):
        paths = nx.all_shortest_paths(lightest, source, target, weight)
        yield "all-shortest-paths", dict(ends, weight=weight), dict(sets=dict(paths=paths))
    if source != target:
        yield "all-paths", ends, dict(summary=dict(count=len(list(nx.all_simple_paths(lightest, source, target)))))
        cutoff = depths[target] + 1
        yield "all-paths", dict(ends, maxLength=cutoff), dict(sets=dict(paths=nx.all_simple_paths(lightest, source, target, cutoff)))
    if all(edge[3] for edge in edges) or (not graph.is_directed() and lightest.size() == graph.size()):
        closure = nx.transitive_closure(lightest)
        yield "transitive-closure", {}, dict(nodes={node: len(closure[node]) for node in graph})
    if graph.is_directed() and nx.is_directed_acyclic_graph(graph):
        yield "topological-sort", {}, dict(summary=dict(order=nx.topological_sort(graph)))
        yield "topological-generations", {}, dict(summary=dict(generations=map(sorted, nx.topological_generations(graph))))
        yield "longest-path", {}, dict(summary=dict(path=nx.dag_longest_path(lightest), distance=nx.dag_longest_path_length(lightest)))
        yield "dag-shortest-path", ends, dict(nodes=distances)
        for a, b in [(0, 1), (2, 5), (size - 1, 4), (3, 3)]:
            common = (nx.ancestors(graph, a) | {a}) & (nx.ancestors(graph, b) | {b})
            lowest = [node for node in common if not nx.descendants(graph, node) & common]
            yield "lowest-common-ancestors", dict(source=a, target=b), dict(sets=dict(ancestors=lowest))


def optimising(size, edges, graph):
    loose = to_networkx(size, edges, False)
    for name, maximum in itertools.product(("kruskal", "prim"), (False, True)):
        tree = (nx.maximum_spanning_tree if maximum else nx.minimum_spanning_tree)(loose)
        yield name, dict(maximum=maximum), dict(summary=dict(weight=tree.size("weight")), lengths=dict(edges=tree.size()))
    source = max(graph, key=graph.to_directed().out_degree)
    target = max(set(graph) - {source}, key=graph.to_directed().in_degree)
    ends = dict(source=source, target=target)
    for capacity in ("capacity", "weight"):
        value = nx.maximum_flow_value(collapse(graph, sum, capacity), source, target, capacity="weight")
        for method in ("dinic", "edmonds-karp", "ford-fulkerson", "push-relabel"):
            yield "max-flow", dict(ends, method=method, capacity=capacity), dict(summary=dict(value=value))
    value, (near, far) = nx.minimum_cut(collapse(graph, sum, "capacity"), source, target, capacity="weight")
    yield "min-cut", ends, dict(summary=dict(value=value, sourceSide=sorted(near), sinkSide=sorted(far)))
    arcs = graph.to_directed()
    arcs.remove_edges_from(list(nx.selfloop_edges(arcs, keys=True)))
    nx.set_node_attributes(arcs, {source: -value, target: value}, "demand")
    yield "min-cost-flow", ends, dict(summary=dict(value=value, cost=nx.min_cost_flow_cost(arcs, weight="cost")))
    if all(edge[3] for edge in edges) and nx.number_of_selfloops(graph) == 0:
        for *_, data in arcs.edges(data=True):
            data["gain"] = data["cost"] - 3
        yield "min-cost-flow", dict(ends, cost="gain"), dict(summary=dict(cost=nx.min_cost_flow_cost(arcs, weight="gain")))
    value = nx.stoer_wagner(collapse(loose, sum, loops=False))[0] if nx.is_connected(loose) else 0
    for method in ("stoer-wagner", "karger"):
        yield "global-min-cut", dict(method=method, capacity="weight"), dict(summary=dict(value=value))
    if nx.is_bipartite(loose):
        left = [node for node, side in nx.bipartite.color(loose).items() if side]
        yield "bipartite-matching", {}, dict(summary=dict(size=len(nx.bipartite.maximum_matching(loose, left)) // 2))


def comparing(size, edges, graph):
    simple = collapse(to_networkx(size, edges, False), min)
    pairs = [list(pair) for pair in nx.non_edges(simple)]
    shared = [len(list(nx.common_neighbors(simple, u, v))) for u, v in pairs]
    for name, scores in [("common-neighbors", shared), ("adamic-adar", [s for *_, s in nx.adamic_adar_index(simple, pairs)])]:
        yield name, dict(pairs=pairs[:6]), dict(scores=scores[:6])
        yield name, dict(topK=5), dict(scores=sorted(filter(None, scores), reverse=True)[:5])
    plain = collapse(graph, min)
    if plain.size() == graph.size() and len({edge[3] for edge in edges}) == 1:
        matcher = nx.isomorphism.DiGraphMatcher if graph.is_directed() else nx.isomorphism.GraphMatcher
        shape = [(0, 1), (1, 2), (0, 2), (2, 3)]
        pattern = dict(edges=[dict(source=u, target=v) for u, v in shape])
        small = type(plain)(shape)
        symmetries = len(list(matcher(small, small).isomorphisms_iter()))
        for induced, search in [(True, "subgraph_isomorphisms_iter"), (False, "subgraph_monomorphisms_iter")]:
            count = len(list(getattr(matcher(plain, small), search)())) // symmetries
            yield "pattern-match", dict(pattern=pattern, induced=induced), dict(summary=dict(size=count))
        other = dict(nodes=[dict(id=n) for n in graph], edges=[dict(source=size - 1 - u, target=size - 1 - v) for u, v in plain.edges])
        count = len(list(matcher(plain, plain).isomorphisms_iter()))
        yield "isomorphism", dict(other=other, findAllMappings=True), dict(summary=dict(size=count))


def compact(value):
    if isinstance(value, dict):
        return {key: compact(entry) for key, entry in value.items()}
    if isinstance(value, (float, np.floating)):
        return float(f"{value:.9g}")
    if isinstance(value, np.integer):
        return int(value)
    return value if value is None or isinstance(value, (int, str)) else [compact(entry) for entry in value]


def main(copies):
    samples = []
    for copy, (name, kind) in itertools.product(range(copies), KINDS.items()):
        rng = random.Random(f"{name} {copy}")
        size = rng.randint(9, 13)
        edges = make_edges(rng, size, **kind)
        graph = to_networkx(size, edges, any(edge[3] for edge in edges))
        families = (centrality, grouping, walking, optimising, comparing)
        cases = [compact(case) for family in families for case in family(size, edges, graph)]
        samples.append(json.dumps(dict(name=name, size=size, edges=edges, cases=cases), separators=(",", ":")))
    print("[\n" + ",\n".join(samples) + "\n]")


main(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
