"""The lowest modes of GearFem's own matrices by SLEPc with CHOLMOD: slepc_modes.py FOLDER PAIRS [PETSc options]

The matrices come in GearFem's fill-reducing order, which the peer gets for nothing. Only its factorisation and
eigensolve are timed. Writes FOLDER/slepc.json.
"""
import ctypes
import json
import os
import sys
import time

import numpy as np
import scipy.sparse as sparse
import slepc4py

slepc4py.init(sys.argv[:1] + sys.argv[3:])
from petsc4py import PETSc
from slepc4py import SLEPc

# GearFem's tolerance. The shift is well below the first elastic mode, yet keeps the rigid ones from swamping it.
TOLERANCE, SHIFT = 1e-6, -(2 * np.pi * 100) ** 2


def read(name, kind):
    return np.fromfile(os.path.join(sys.argv[1], name), kind)


def for_petsc(matrix):
    matrix = matrix.tocsr()
    matrix.sort_indices()
    result = PETSc.Mat().createAIJ(matrix.shape, csr=(matrix.indptr, matrix.indices, matrix.data))
    result.setOption(PETSc.Mat.Option.SPD, True)
    return result


def blas():
    try:
        name = ctypes.CDLL("libblas.so.3").openblas_get_corename
    except (OSError, AttributeError):
        return "a BLAS that is not OpenBLAS, which may be unfair to it"
    name.restype = ctypes.c_char_p
    return f"OpenBLAS for {name().decode()}"


starts, columns = read("starts.bin", np.int32), read("columns.bin", np.int32)
stiffness = for_petsc(sparse.bsr_matrix((read("stiffness.bin", np.float64).reshape(-1, 3, 3), columns, starts)))
mass = for_petsc(sparse.kron(sparse.csr_matrix((read("mass.bin", np.float64), columns, starts)), sparse.identity(3), "csr"))

pairs = int(sys.argv[2])
solver = SLEPc.EPS().create()
solver.setOperators(stiffness, mass)
solver.setProblemType(SLEPc.EPS.ProblemType.GHEP)
solver.setDimensions(pairs, 3 * pairs // 2)  # faster than twice or three times as many vectors
solver.setTolerances(TOLERANCE)
solver.setTarget(SHIFT)
solver.setWhichEigenpairs(SLEPc.EPS.Which.TARGET_MAGNITUDE)
solver.setPurify(False)
transform = solver.getST()
transform.setType("sinvert")
transform.setMatStructure(PETSc.Mat.Structure.SUBSET_NONZERO_PATTERN)
transform.getKSP().setType("preonly")
factor = transform.getKSP().getPC()
factor.setType("cholesky")
factor.setFactorSolverType("cholmod")
factor.setFactorOrdering("natural")
solver.setFromOptions()

start = time.perf_counter()
solver.setUp()
factorised = time.perf_counter()
solver.solve()
end = time.perf_counter()

values = sorted(solver.getEigenvalue(i).real for i in range(solver.getConverged()))[:pairs]
with open(os.path.join(sys.argv[1], "slepc.json"), "w") as file:
    json.dump({"factorisation": factorised - start, "modes": end - factorised, "blas": blas(),
               "frequencies": [np.sqrt(abs(value)) / (2 * np.pi) for value in values]}, file)
