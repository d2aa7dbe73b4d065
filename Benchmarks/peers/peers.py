"""The peers' side of the benchmark. Each command prints one JSON object."""

import json
import sys
import time

import mpmath
from mpmath import mp, mpf


def eigenvalue(sites, q, alpha, beta, gamma, delta, mu):
    """E(mu) from the sparse generator. The time covers building it and `eigs`, not the imports."""
    import numpy
    from scipy import sparse
    from scipy.sparse.linalg import eigs

    sites = int(sites)
    q, alpha, beta, gamma, delta, mu = map(float, (q, alpha, beta, gamma, delta, mu))
    start = time.perf_counter()

    def embed(local, first):
        width = len(local).bit_length() - 1
        left, right = sparse.identity(2**first), sparse.identity(2 ** (sites - first - width))
        return sparse.kron(sparse.kron(left, sparse.csr_matrix(local), "csr"), right, "csr")

    generator = embed([[-alpha, gamma * numpy.exp(-mu)], [alpha * numpy.exp(mu), -gamma]], 0)
    generator += embed([[-delta, beta], [delta, -beta]], sites - 1)
    for site in range(sites - 1):
        generator += embed([[0, 0, 0, 0], [0, -q, 1, 0], [0, q, -1, 0], [0, 0, 0, 0]], site)
    value = eigs(generator, k=1, which="LR", tol=1e-13, v0=numpy.ones(2**sites))[0][0].real
    return {"seconds": time.perf_counter() - start, "values": [repr(float(value))]}


def roots(q, fill, empty):
    """a and its partner, or b and its partner."""
    middle = 1 - q - fill + empty
    root = mpmath.sqrt(middle**2 + 4 * fill * empty)
    return (middle + root) / (2 * fill), (middle - root) / (2 * fill)


def current_integral(sites, *rates):
    """The mean current at maximal current, as a ratio of two integrals of F over the unit circle."""
    sites = int(sites)
    q, alpha, beta, gamma, delta = map(mpf, rates)
    poles = roots(q, alpha, gamma) + roots(q, beta, delta)

    def weight(angle):
        z = mpmath.expj(angle)
        return abs(mpmath.qp(z * z, q) / mpmath.fprod(mpmath.qp(pole * z, q) for pole in poles)) ** 2

    def moment(power):
        nodes = mpmath.linspace(0, min(mp.pi, 20 / mpmath.sqrt(sites)), 9)
        return mpmath.quad(lambda angle: weight(angle) * mpmath.cos(angle / 2) ** (2 * power), nodes, method="gauss-legendre")

    return {"values": [str((1 - q) / 4 * moment(sites - 1) / moment(sites))]}


def circle_eigenvalue(sites, *arguments):
    """E(mu) at maximal current for mu > 0, from (109), (111) and (112) on a fine uniform grid, by relaxation."""
    import numpy
    from scipy.optimize import brentq

    q, alpha, beta, gamma, delta, mu = map(float, arguments)
    count = 2**18
    angles = 2 * numpy.pi * (numpy.arange(count) + 0.5) / count
    z, square = numpy.exp(1j * angles), 4 * numpy.cos(angles / 2) ** 2

    def log_product(x):
        return sum(2 * numpy.log(abs(1 - x * q**k)) for k in range(60))

    poles = map(float, roots(q, alpha, gamma) + roots(q, beta, delta))
    log_f = int(sites) * numpy.log(square / 4) + log_product(z * z) - sum(log_product(pole * z) for pole in poles)
    powers = q ** numpy.arange(1.0, count // 2 + 1)
    kernel = numpy.concatenate([[0], powers / (1 - powers)])
    g = numpy.zeros(count)
    for _ in range(40):
        exponent = log_f - numpy.fft.irfft(kernel * numpy.fft.rfft(g))
        log_b = brentq(lambda c: numpy.logaddexp(0, c + exponent).mean() - 2 * mu, -200, 200, xtol=1e-14)
        g = numpy.logaddexp(0, log_b + exponent)
    return {"values": [repr(float((1 - q) / 2 * (g / square).mean()))]}


def current_ansatz(sites, q, alpha, beta):
    """The mean current with one-way boundaries, from the tridiagonal form of the matrix Ansatz."""
    q, alpha, beta = map(mpf, (q, alpha, beta))
    a, b = (1 - q) / alpha - 1, (1 - q) / beta - 1
    vector = [mpf(1)]
    for _ in range(int(sites)):
        before, padded = vector[0], [0, *vector, 0, 0]
        vector = [
            padded[n] + (2 + (a + b) * q**n) * padded[n + 1] + (1 - q ** (n + 1)) * (1 - a * b * q**n) * padded[n + 2]
            for n in range(len(vector) + 1)
        ]
    return {"values": [str((1 - q) * before / vector[0])]}


def low_density(order, q, alpha, gamma):
    """The cumulants of an infinite chain at low density."""
    q = mpf(q)
    a = roots(q, mpf(alpha), mpf(gamma))[0]
    derivatives = mpmath.diffs(lambda mu: (1 - q) * a * mpmath.expm1(mu) / ((1 + a) * (mpmath.exp(mu) + a)), 0, int(order))
    return {"values": [str(value) for value in list(derivatives)[1:]]}


def q_series(name, q):
    """The seconds for one call of qp or phi at 50 digits, and the value."""
    if mpmath.libmp.BACKEND != "gmpy":
        sys.exit("mpmath must run with gmpy2: install python3-gmpy2")
    mp.dps = 50
    q = mpf(q)
    call = {
        "qp": lambda: mpmath.qp(mpf(1) / 3, q, maxterms=10**6),
        "phi": lambda: mpmath.qhyper([mpf(1) / 3, mpf(2) / 7], [mpf(3) / 5], q, mpf(2) / 5, maxterms=10**6),
        "confluent": lambda: mpmath.qhyper([mpf(1) / 3], [mpf(3) / 5], q, mpf(2) / 5, maxterms=10**6),
        "complex": lambda: mpmath.qhyper([mpmath.mpc(4, 3) / 12, mpf(2) / 7], [mpf(3) / 5], q, mpmath.mpc(2, 1) / 5, maxterms=10**6),
    }[name]
    return timed(call)


def integral(name):
    """The seconds for one call of quad at 30 digits, once its nodes are cached, and the value."""
    if mpmath.libmp.BACKEND != "gmpy":
        sys.exit("mpmath must run with gmpy2: install python3-gmpy2")
    from mpmath import exp, expj, inf, log, pi, qp, quad, sin

    mp.dps = 30
    third, half = mpf(1) / 3, mpf(1) / 2

    def askey_wilson(angle):
        z = expj(angle)
        return abs(qp(z * z, half) / (qp(z / 3, half) * qp(z / 2, half))) ** 2 / pi

    integrand, path = {
        "smooth": (lambda t: exp(-t * t), [0, 1]),
        "rational": (lambda t: 1 / (1 + 25 * t * t), [-1, 1]),
        "oscillating": (lambda t: sin(20 * t) * exp(t), [0, 3]),
        "algebraic": (lambda t: t**third * (1 - t) ** half, [0, 1]),
        "logarithmic": (lambda t: log(t) * log(1 - t), [0, 1]),
        "gaussian": (lambda x: x * x * exp(-x * x), [-inf, inf]),
        "planck": (lambda x: x**3 / (exp(x) - 1), [0, inf]),
        "contour": (askey_wilson, [0, pi]),
    }[name]
    return timed(lambda: quad(integrand, path))


def timed(call):
    value, calls, start = call(), 0, time.perf_counter()
    while time.perf_counter() - start < 0.5:
        call()
        calls += 1
    return {"seconds": (time.perf_counter() - start) / calls, "values": [str(value.real), str(value.imag)]}


if __name__ == "__main__":
    mp.dps = 25
    commands = {command.__name__: command for command in (eigenvalue, current_integral, circle_eigenvalue, current_ansatz, low_density, q_series, integral)}
    print(json.dumps(commands[sys.argv[1]](*sys.argv[2:])))
