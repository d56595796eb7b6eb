"""The lightest grouped plane truss under stress limits, by SLSQP with analytic gradients.

Arguments: project file, relative tolerance on the weight.
"""
import json
import sys
import time

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.optimize import minimize
from scipy.sparse import coo_matrix

from structure import Structure

# The best power of ten for plane-200: at 10,000 SLSQP takes five times the iterations, and at 1 it fails.
WEIGHT_UNIT = 100
# Its tolerance is absolute.
LIGHTEST = 25e3

truss = Structure(sys.argv[1], 2)
study = truss.project["studies"][0]


def lightest():
    members = np.arange(len(truss.lengths))
    _, first, group = np.unique([m["group"] for m in truss.project["members"]], True, True)
    in_group = np.eye(len(first))[group]
    cosines = np.hstack([-truss.axes, truss.axes])
    stretch = coo_matrix((cosines.ravel(), (np.repeat(members, 4), truss.freedoms.ravel()))).tocsr()
    stretch = stretch[:, truss.is_free]
    gather = stretch.T.tocsr()
    order = stretch.shape[1]
    loads = np.column_stack([truss.loads[case] for case in study["cases"]])
    rate = truss.material["E"] / truss.lengths
    allowed = truss.material["tension"]

    # The lower band of the stiffness matrix for a unit area of each group.
    units = [(gather.multiply(rate * chosen) @ stretch).tocoo() for chosen in in_group.T]
    bands = np.zeros((len(units), 1 + max(np.max(k.row - k.col) for k in units), order))
    for band, k in zip(bands, units):
        lower = k.row >= k.col
        band[(k.row - k.col)[lower], k.col[lower]] = k.data[lower]

    known = {}

    def stresses_under(factor, forces):
        return rate[:, None] * (stretch @ cho_solve_banded((factor, True), forces, check_finite=False))

    def analyse(areas):
        if known.get("areas") != areas.tobytes():
            factor = cholesky_banded(np.tensordot(areas, bands, 1), lower=True, check_finite=False)
            known.update(areas=areas.tobytes(), factor=factor, stresses=stresses_under(factor, loads))
        return known["factor"], known["stresses"]

    def margins(areas):
        return 1 - np.abs(analyse(areas)[1]).ravel() / allowed

    def margin_rates(areas):
        factor, stresses = analyse(areas)
        pseudo = (stresses[:, :, None] * in_group[:, None, :]).reshape(len(members), -1)
        rates = stresses_under(factor, gather @ pseudo).reshape(stresses.size, -1)
        return np.sign(stresses).reshape(-1, 1) * rates / allowed

    weights = truss.material["unitWeight"] * truss.lengths @ in_group
    costs = weights / WEIGHT_UNIT
    found = minimize(
        lambda areas: costs @ areas,
        truss.areas[first],
        jac=lambda _: costs,
        bounds=[(study["limits"]["area"]["min"], None)] * len(first),
        constraints={"type": "ineq", "fun": margins, "jac": margin_rates},
        method="SLSQP",
        options={"ftol": float(sys.argv[2]) * LIGHTEST / WEIGHT_UNIT, "maxiter": 500},
    )
    assert found.success and margins(found.x).min() > -1e-5
    return weights @ found.x


times = []
for _ in range(30):
    start = time.perf_counter()
    answer = lightest()
    times.append(time.perf_counter() - start)
print(json.dumps({"answer": answer, "seconds": min(times), "firstSeconds": times[0]}))
