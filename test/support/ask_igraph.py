"""Answers questions about graphs for igraph.js: a line of JSON in, a line of JSON out."""

import json
import random
import sys
import time

import igraph as ig
import networkx as nx
import numpy as np
import scipy.cluster.hierarchy
import scipy.sparse as sparse
import scipy.sparse.linalg
import scipy.spatial.distance


def matrix(g, w):
    """The adjacency matrix, with a row for each source."""
    sources, targets = zip(*g.get_edgelist())
    one_way = sparse.csr_matrix((w, (sources, targets)), shape=(g.vcount(), g.vcount()), dtype=float)
    return one_way if g.is_directed() else one_way + one_way.T


def katz(g, w, alpha):
    system = sparse.identity(g.vcount()) - alpha * matrix(g, w).T
    scores, failed = sparse.linalg.gmres(system, np.ones(g.vcount()), atol=1e-8, **{TOLERANCE: 1e-12})
    assert not failed and scores.min() > 0, "alpha is too high"
    return scores


def onnela(g, w):
    roots = matrix(g, np.cbrt(np.array(w) / max(w)))
    degrees = np.array(g.degree())
    return (roots @ roots).multiply(roots).sum(axis=1).A1 / np.maximum(1, degrees * (degrees - 1))


def laplacian_eigenvalues(g, w, count):
    scales = sparse.diags(np.array(g.strength(weights=w)) ** -0.5)
    return sorted(1 - sparse.linalg.eigsh(scales @ matrix(g, w) @ scales, count, which="LA", ncv=40, tol=1e-9)[0])


def widths(g, w, source):
    """The widest paths all lie in a heaviest spanning tree."""
    tree = g.spanning_tree([-weight for weight in w])
    found = {source: None}
    order, _, parents = tree.bfs(source)
    for node in order[1:]:
        found[node] = min(found[parents[node]] or np.inf, tree.es[tree.get_eid(node, parents[node])]["weight"])
    return [found.get(node) for node in range(g.vcount())]


def cheapest_flow_cost(g, w, source, target):
    network = nx.DiGraph((*ends, dict(capacity=weight, weight=10 - weight)) for ends, weight in zip(g.get_edgelist(), w))
    return nx.cost_of_flow(network, nx.max_flow_min_cost(network, source, target))


def single_linkage_heights(g, w):
    return scipy.cluster.hierarchy.single(scipy.spatial.distance.squareform(g.distances(weights=w)))[:, 2]


def markov_clusters(g, w):
    """MCL on a dense matrix, without pruning."""
    walks = matrix(g, w).toarray()
    walks += np.diag(walks.max(axis=0))
    for _ in range(60):
        walks /= walks.sum(axis=0)
        walks[walks < 1e-30] = 0
        walks = (walks @ walks) ** 2
    return ig.Graph(list(enumerate(walks.argmax(axis=0)))).connected_components().membership


def outvoted(g, w, labels):
    """How many nodes have a label that weighs less around them than another."""
    holds = sparse.csr_matrix((np.ones(g.vcount()), (range(g.vcount()), labels)))
    votes = matrix(g, w) @ holds
    return int((votes.multiply(holds).sum(axis=1).A1 < votes.max(axis=1).toarray().ravel()).sum())


def timed(work):
    start = time.perf_counter()
    result = work()
    return dict(ms=1000 * (time.perf_counter() - start), result=getattr(result, "membership", result))


# SciPy 1.12 renamed this argument.
TOLERANCE = "rtol" if tuple(map(int, scipy.__version__.split(".")[:2])) >= (1, 12) else "tol"

random.seed(1)
graphs = {}
for line in sys.stdin:
    request = json.loads(line)
    if "edges" in request:
        made = ig.Graph(request["size"], [edge[:2] for edge in request["edges"]], request["directed"])
        made.es["weight"] = [edge[2] for edge in request["edges"]]
        graphs[request["key"]] = made
    graph = graphs[request["key"]]
    try:
        answer = dict(value=eval(request["expression"], dict(globals(), g=graph, w=graph.es["weight"], **request["given"])))
    except Exception as error:
        answer = dict(error=repr(error))
    print(json.dumps(answer, default=np.ndarray.tolist).replace("Infinity", "null"), flush=True)
