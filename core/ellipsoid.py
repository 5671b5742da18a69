"""The ellipsoid of revolution: its geometry and, when it has a mass, its normal gravity field.

Formulas follow Heiskanen and Moritz, Physical Geodesy (1967), chapter 2, and Moritz, Geodetic
Reference System 1980.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import ArrayLike, Floats, broadcast_floats
from .messages import InputError


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid, in metres. With `gm` (m³/s²) and `angular_velocity` (rad/s) it is a
    level ellipsoid, and has a normal gravity field.
    """

    name: str
    semimajor_axis: float
    flattening: float
    gm: float | None = None
    angular_velocity: float = 0.0

    @classmethod
    def from_j2(
        cls, name: str, semimajor_axis: float, j2: float, gm: float, angular_velocity: float
    ) -> Ellipsoid:
        """The level ellipsoid that has the dynamic form factor `j2`."""
        spin = angular_velocity**2 * semimajor_axis**3 / gm
        e2 = 3 * j2 + spin
        for _ in range(20):  # each pass gains more than two digits
            e2 = 3 * j2 + 2 / 15 * spin * e2**1.5 / _q(math.sqrt(e2 / (1 - e2)))
        return cls(name, semimajor_axis, e2 / (1 + math.sqrt(1 - e2)), gm, angular_velocity)

    @property
    def semiminor_axis(self) -> float:
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def linear_eccentricity(self) -> float:
        """Distance from the centre to a focus, in metres."""
        return self.semimajor_axis * math.sqrt(self.eccentricity_squared)

    def prime_vertical_radius(self, latitude: ArrayLike) -> Floats:
        """Radius of curvature from east to west, in metres, at `latitude` in degrees."""
        sine = np.sin(np.radians(latitude))
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sine**2)

    def meridian_radius(self, latitude: ArrayLike) -> Floats:
        """Radius of curvature from north to south, in metres, at `latitude` in degrees."""
        radius = self.prime_vertical_radius(latitude)
        return (1 - self.eccentricity_squared) * radius * (radius / self.semimajor_axis) ** 2

    def radius_along(self, latitude: ArrayLike, azimuth: ArrayLike) -> Floats:
        """Radius of curvature along `azimuth` in degrees, by Euler's theorem."""
        east = np.sin(np.radians(azimuth)) ** 2
        return 1 / (
            (1 - east) / self.meridian_radius(latitude)
            + east / self.prime_vertical_radius(latitude)
        )

    def meridian_plane(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Floats, Floats]:
        """Distances from the axis and from the equator's plane, in metres."""
        latitude, height = broadcast_floats(latitude, height)
        radius, phi = self.prime_vertical_radius(latitude), np.radians(latitude)
        polar = radius * (1 - self.eccentricity_squared)
        return (radius + height) * np.cos(phi), (polar + height) * np.sin(phi)

    def to_cartesian(
        self, longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike
    ) -> tuple[Floats, Floats, Floats]:
        """X, Y and Z in metres, from degrees and the height above this ellipsoid."""
        longitude, latitude, height = broadcast_floats(longitude, latitude, height)
        axial, z = self.meridian_plane(latitude, height)
        lam = np.radians(longitude)
        return axial * np.cos(lam), axial * np.sin(lam), z

    def to_geodetic(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike
    ) -> tuple[Floats, Floats, Floats]:
        """Longitude and latitude in degrees and height in metres, from X, Y and Z.

        Two passes of Bowring's iteration: good to 0.001 mm from 1,000 km below the surface to
        40,000 km above it.
        """
        x, y, z = broadcast_floats(x, y, z)
        a, b, e2 = self.semimajor_axis, self.semiminor_axis, self.eccentricity_squared
        axial = np.hypot(x, y)
        up, out = a * a * z, b * b * axial  # their ratio is the tangent of the latitude
        for _ in range(2):
            norm = np.sqrt((b * up) ** 2 + (a * out) ** 2)
            sine, cosine = b * up / norm, a * out / norm
            up = z + e2 / (1 - e2) * b * sine * sine * sine
            out = axial - e2 * a * cosine * cosine * cosine
        height = (axial * out + z * up - np.sqrt((a * out) ** 2 + (b * up) ** 2)) / np.sqrt(
            up * up + out * out
        )
        return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(up, out)), height

    @property
    def normal_potential(self) -> float:
        """U0, the normal gravity potential on the surface, in m²/s²."""
        focus = self.linear_eccentricity
        attraction = self._gm / focus * math.atan(focus / self.semiminor_axis)
        return attraction + (self.angular_velocity * self.semimajor_axis) ** 2 / 3

    def zonal_harmonic(self, degree: int) -> float:
        """J of the given even degree in the normal field, unnormalised. J0 is −1."""
        e2, k = self.eccentricity_squared, degree // 2
        second = self.linear_eccentricity / self.semiminor_axis
        m = (self.angular_velocity * self.semimajor_axis) ** 2 * self.semiminor_axis / self._gm
        j2 = e2 / 3 * (1 - 2 / 15 * m * second / _q(second))
        return -3 * (-e2) ** k / ((2 * k + 1) * (2 * k + 3)) * (1 - k + 5 * k * j2 / e2)

    def normal_gravity(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> Floats:
        """Magnitude of normal gravity in mGal, at `latitude` in degrees and `height` in metres.

        A closed form in ellipsoidal coordinates, exact at any height. On the surface it equals
        Somigliana's formula.
        """
        a, focus, spin = self.semimajor_axis, self.linear_eccentricity, self.angular_velocity**2
        axial, z = self.meridian_plane(latitude, height)
        excess = axial**2 + z**2 - focus**2
        u2 = (excess + np.sqrt(excess**2 + (2 * focus * z) ** 2)) / 2
        v2 = u2 + focus**2
        u, v = np.sqrt(u2), np.sqrt(v2)
        sine, cosine, ratio = z / u, axial / v, focus / u
        arc, q0 = np.arctan(ratio), _q(focus / self.semiminor_axis)
        q = ((1 + 3 / ratio**2) * arc - 3 / ratio) / 2
        q_slope = 3 * (1 + 1 / ratio**2) * (1 - arc / ratio) - 1
        flattened = spin * a * a * focus * q_slope / q0 * (sine**2 / 2 - 1 / 6)
        down = (self._gm + flattened) / v2 - spin * u * cosine**2
        north = spin * (a * a * q / (q0 * v) - v) * sine * cosine
        return 1e5 * np.sqrt((down**2 + north**2) * v2 / (u2 + (focus * sine) ** 2))

    @property
    def _gm(self) -> float:
        if self.gm is None:
            raise InputError(
                "The ellipsoid {name} has no GM, so it has no gravity field.", name=self.name
            )
        return self.gm


def local_axes(longitude: Floats, latitude: Floats) -> Floats:
    """Unit vectors to the north, east and up, as [axis, XYZ, point]."""
    lam, phi = np.radians(longitude), np.radians(latitude)
    sin_lam, cos_lam, sin_phi, cos_phi = np.sin(lam), np.cos(lam), np.sin(phi), np.cos(phi)
    return np.array(
        [
            [-sin_phi * cos_lam, -sin_phi * sin_lam, cos_phi],
            [-sin_lam, cos_lam, np.zeros_like(lam)],
            [cos_phi * cos_lam, cos_phi * sin_lam, sin_phi],
        ]
    )


def _q(second_eccentricity: float) -> float:
    """Moritz's q0, by its series: the closed form loses five digits to cancellation."""
    e = second_eccentricity
    return -2 * sum(
        (-1) ** k * k * e ** (2 * k + 1) / ((2 * k + 1) * (2 * k + 3)) for k in range(40)
    )


GRS80 = Ellipsoid.from_j2("GRS80", 6378137.0, 108263e-8, 3986005e8, 7292115e-11)
WGS84 = Ellipsoid("WGS84", 6378137.0, 1 / 298.257223563, 3986004.418e8, 7292115e-11)
GRS67 = Ellipsoid.from_j2("GRS67", 6378160.0, 10827e-7, 398603e9, 7.2921151467e-5)
# Its GM is the one that gives the formula of 1930 its 978,049 mGal at the equator.
INTERNATIONAL = Ellipsoid("International 1924/1930", 6378388.0, 1 / 297, 3.986329e14, 7.2921151e-5)


def gaussian_radius(ellipsoid: Ellipsoid, latitude: ArrayLike) -> Floats:
    """The radius of curvature in metres, as a mean over all azimuths."""
    return np.sqrt(ellipsoid.meridian_radius(latitude) * ellipsoid.prime_vertical_radius(latitude))
