"""A project of listed nodes, one material and nodal loads, as arrays."""
import json

import numpy as np

FREEDOMS = ["x", "y", "z", "rx", "ry", "rz"]


class Structure:
    def __init__(self, path, per_node):
        with open(path, encoding="utf8") as file:
            self.project = project = json.load(file)
        number = {node["id"]: index for index, node in enumerate(project["nodes"])}
        at = np.array([node["at"] for node in project["nodes"]], dtype=float)
        ends = np.array([[number[member["from"]], number[member["to"]]] for member in project["members"]])
        span = at[ends[:, 1]] - at[ends[:, 0]]
        self.material = project["materials"][0]
        self.areas = np.array([member["area"] for member in project["members"]], dtype=float)
        self.lengths = np.linalg.norm(span, axis=1)
        self.axes = span / self.lengths[:, None]
        self.freedoms = (per_node * ends[:, :, None] + np.arange(per_node)).reshape(len(ends), -1)

        self.is_free = np.ones(per_node * len(at), dtype=bool)
        for support in project["supports"]:
            for name in support["fix"]:
                self.is_free[per_node * number[support["node"]] + FREEDOMS.index(name)] = False

        self.loads = {}
        for case in project["loadCases"]:
            forces = np.zeros((len(at), per_node))
            for load in case["nodal"]:
                forces[number[load["node"]], : len(load["force"])] += load["force"]
            self.loads[case["id"]] = forces.ravel()[self.is_free]
        for combination in project.get("combinations", []):
            terms = [factor * self.loads[case] for case, factor in combination["factors"].items()]
            self.loads[combination["id"]] = sum(terms)
