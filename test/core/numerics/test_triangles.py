import numpy as np
import pytest

from geoprumo.core.numerics.graph import Graph
from geoprumo.core.numerics.plane import Plane, unit_vectors
from geoprumo.core.numerics.triangles import Triangulation
from support.data import assert_close


@pytest.mark.parametrize("centre", [(-47, -22), (180, 10), (0, 90)])
def test_no_station_lies_in_a_triangles_circle_on_the_sphere(centre):
    random, plane = np.random.default_rng(1), Plane(*centre)
    x, y, z = vectors = plane.vectors(random.uniform(-1e6, 1e6, (2, 300)))
    longitude, latitude = np.degrees([np.arctan2(y, x), np.arcsin(z)])
    assert_close(unit_vectors(longitude, latitude), vectors, 1e-12)
    net = Triangulation(longitude, latitude)
    a, b, c = (vectors.T[corner] for corner in net.triangles.T)
    normal = np.cross(b - a, c - a)
    assert (normal @ vectors - (normal * a).sum(axis=1)[:, None]).max() < 1e-12

    weights = random.dirichlet([1, 1, 1], len(net.triangles)).T
    x, y, z = plane_points = net.plane.vectors(
        (net.points[:, net.triangles.T] * weights).sum(axis=1)
    )
    corners, shares = net.locate(*np.degrees([np.arctan2(y, x), np.arcsin(plane_points[2])]))
    assert (corners == net.triangles.T).all()
    assert_close(shares, weights, 1e-5)


@pytest.mark.parametrize("wobble", [0, 1e-7, 1e-5, 1e-4, 3e-4, 1e-3, 1e-2])
@pytest.mark.parametrize("direction", [(0, 1), (1, 0), (1, 1)])
def test_stations_on_or_near_a_line_are_all_joined(direction, wobble):
    for seed in range(10):
        random = np.random.default_rng(seed)
        places = np.outer(direction, random.permutation(30) / 20) + [[-49], [-20]]
        places += random.normal(0, wobble, places.shape)
        places[:, 7] = places[:, 3]
        legs = Triangulation(*places).legs()
        assert sum(map(len, Graph(30, legs.T).rings(0))) == 30


def test_the_loops_of_a_lattice_are_its_cells():
    index = np.arange(36).reshape(6, 6)
    ends = np.hstack(
        [[index[:-1].ravel(), index[1:].ravel()], [index[:, :-1].ravel(), index[:, 1:].ravel()]]
    )
    loops = Graph(36, ends).loops(14)
    assert [len(stations) for stations, _ in loops] == [4] * 25
    for stations, legs in loops:
        assert [set(ends[:, leg]) for leg in legs] == [
            {a, b} for a, b in zip(stations, np.roll(stations, -1))
        ]


def test_chains_are_cut_at_junctions_and_at_the_origin():
    ends = np.array([[0, 1], [1, 2], [2, 3], [3, 4], [3, 5], [5, 6], [6, 3]]).T
    assert Graph(7, ends).chains(1) == [[1, 0], [1, 2, 3], [3, 4], [3, 5, 6, 3]]
