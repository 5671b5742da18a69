"""The ellipsoid of revolution: its geometry and, when it has a mass, its normal gravity field.

The formulas follow Heiskanen and Moritz (1967), chapter 2, and Moritz (1984).
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import ArrayLike, Floats, broadcast_floats
from .constants import MGAL_PER_SI
from .messages import InputError


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid of revolution. With a `gm`, it is a level ellipsoid, and has gravity.

    Parameters
    ----------
    name : str
        How messages and provenance call it.
    semimajor_axis : float
        a, in metres.
    flattening : float
        f = (a − b) / a.
    gm : float, optional
        The geocentric gravitational constant, in m³/s².
    angular_velocity : float
        ω, in rad/s.

    References
    ----------
    Heiskanen and Moritz (1967), chapter 2. Moritz (1984).

    Examples
    --------
    >>> print(f"{GRS80.semiminor_axis:.4f} m, {GRS80.normal_gravity(45):.4f} mGal")
    6356752.3141 m, 980619.9203 mGal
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
        """The level ellipsoid that has a given dynamic form factor, as GRS80 is defined.

        Parameters
        ----------
        name, semimajor_axis, gm, angular_velocity
            As for the class.
        j2 : float
            The dynamic form factor J2, unnormalised.

        Returns
        -------
        Ellipsoid
            Its eccentricity solves e² = 3 J2 + (2/15) (ω²a³/GM) e³/q0.
        """
        rotation_ratio = angular_velocity**2 * semimajor_axis**3 / gm
        e2 = 3 * j2 + rotation_ratio
        for _ in range(20):  # each pass gains more than two digits
            q0 = _q0(math.sqrt(e2 / (1 - e2)))
            e2 = 3 * j2 + 2 / 15 * rotation_ratio * e2**1.5 / q0
        return cls(name, semimajor_axis, e2 / (1 + math.sqrt(1 - e2)), gm, angular_velocity)

    @property
    def semiminor_axis(self) -> float:
        """b, in metres."""
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        """e², the square of the first eccentricity."""
        return self.flattening * (2 - self.flattening)

    @property
    def linear_eccentricity(self) -> float:
        """E, the distance from the centre to a focus, in metres."""
        return self.semimajor_axis * math.sqrt(self.eccentricity_squared)

    def prime_vertical_radius(self, latitude: ArrayLike) -> Floats:
        """N, the radius of curvature from east to west.

        Parameters
        ----------
        latitude : array
            Geodetic latitude, in degrees.

        Returns
        -------
        array
            The radius, in metres.
        """
        sine = np.sin(np.radians(latitude))
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sine**2)

    def meridian_radius(self, latitude: ArrayLike) -> Floats:
        """M, the radius of curvature from north to south.

        Parameters
        ----------
        latitude : array
            Geodetic latitude, in degrees.

        Returns
        -------
        array
            The radius, in metres.
        """
        N = self.prime_vertical_radius(latitude)
        return (1 - self.eccentricity_squared) * N * (N / self.semimajor_axis) ** 2

    def radius_along(self, latitude: ArrayLike, azimuth: ArrayLike) -> Floats:
        """The radius of curvature in any direction, by Euler's 1/R = cos²α / M + sin²α / N.

        Parameters
        ----------
        latitude, azimuth : array
            In degrees.

        Returns
        -------
        array
            The radius, in metres.
        """
        M = self.meridian_radius(latitude)
        N = self.prime_vertical_radius(latitude)
        sine_squared = np.sin(np.radians(azimuth)) ** 2
        return 1 / ((1 - sine_squared) / M + sine_squared / N)

    def meridian_plane(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Floats, Floats]:
        """Where a point lies in the plane of its meridian.

        Parameters
        ----------
        latitude, height : array
            Geodetic latitude in degrees, and ellipsoidal height in metres.

        Returns
        -------
        p, z : array
            The distances from the axis and from the equator's plane, in metres.
        """
        latitude, height = broadcast_floats(latitude, height)
        N = self.prime_vertical_radius(latitude)
        phi = np.radians(latitude)
        p = (N + height) * np.cos(phi)
        z = (N * (1 - self.eccentricity_squared) + height) * np.sin(phi)
        return p, z

    def to_cartesian(
        self, longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike
    ) -> tuple[Floats, Floats, Floats]:
        """Cartesian coordinates from geodetic ones.

        Parameters
        ----------
        longitude, latitude, height : array
            In degrees, and in metres above this ellipsoid.

        Returns
        -------
        x, y, z : array
            In metres from the ellipsoid's centre.
        """
        longitude, latitude, height = broadcast_floats(longitude, latitude, height)
        p, z = self.meridian_plane(latitude, height)
        lam = np.radians(longitude)
        return p * np.cos(lam), p * np.sin(lam), z

    def to_geodetic(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike
    ) -> tuple[Floats, Floats, Floats]:
        """Geodetic coordinates from Cartesian ones, by two passes of Bowring's iteration.

        That is good to 0.001 mm from 1,000 km below the surface to 40,000 km above it.

        Parameters
        ----------
        x, y, z : array
            In metres from the ellipsoid's centre.

        Returns
        -------
        longitude, latitude, height : array
            In degrees, and in metres above this ellipsoid.
        """
        x, y, z = broadcast_floats(x, y, z)
        a, b = self.semimajor_axis, self.semiminor_axis
        e2 = self.eccentricity_squared
        p = np.hypot(x, y)

        # The normal's direction, of any length: tan φ = up / out.
        up = a * a * z
        out = b * b * p
        for _ in range(2):
            norm = np.sqrt((b * up) ** 2 + (a * out) ** 2)
            sin_beta = b * up / norm  # of the reduced latitude
            cos_beta = a * out / norm
            up = z + e2 / (1 - e2) * b * sin_beta * sin_beta * sin_beta
            out = p - e2 * a * cos_beta * cos_beta * cos_beta

        # Along the normal, the point's distance from the centre less the surface's.
        surface = np.sqrt((a * out) ** 2 + (b * up) ** 2)
        height = (p * out + z * up - surface) / np.sqrt(up * up + out * out)
        return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(up, out)), height

    @property
    def normal_potential(self) -> float:
        """U0 = (GM/E) atan(E/b) + ω²a²/3, the normal potential on the surface, in m²/s²."""
        E = self.linear_eccentricity
        attraction = self._gm / E * math.atan(E / self.semiminor_axis)
        return attraction + (self.angular_velocity * self.semimajor_axis) ** 2 / 3

    def zonal_harmonic(self, degree: int) -> float:
        """A zonal coefficient of the normal field.

        Parameters
        ----------
        degree : int
            An even degree.

        Returns
        -------
        float
            J of that degree, unnormalised. J0 is −1.
        """
        n = degree // 2
        e2 = self.eccentricity_squared
        e_prime = self.linear_eccentricity / self.semiminor_axis
        m = (self.angular_velocity * self.semimajor_axis) ** 2 * self.semiminor_axis / self._gm
        j2 = e2 / 3 * (1 - 2 / 15 * m * e_prime / _q0(e_prime))
        return -3 * (-e2) ** n / ((2 * n + 1) * (2 * n + 3)) * (1 - n + 5 * n * j2 / e2)

    def normal_gravity(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> Floats:
        """The magnitude of normal gravity.

        This is the closed form in the ellipsoidal coordinates u and β, which is exact at any
        height. On the surface it equals Somigliana's formula.

        Parameters
        ----------
        latitude, height : array
            Geodetic latitude in degrees, and ellipsoidal height in metres.

        Returns
        -------
        array
            γ, in mGal.
        """
        a = self.semimajor_axis
        E = self.linear_eccentricity
        omega2 = self.angular_velocity**2

        # u and v are the semi-axes of the confocal ellipsoid through the point.
        p, z = self.meridian_plane(latitude, height)
        excess = p**2 + z**2 - E**2
        u2 = (excess + np.sqrt(excess**2 + (2 * E * z) ** 2)) / 2
        v2 = u2 + E**2
        u, v = np.sqrt(u2), np.sqrt(v2)
        sin_beta = z / u
        cos_beta = p / v

        ratio = E / u
        arc = np.arctan(ratio)
        q0 = _q0(E / self.semiminor_axis)
        q = ((1 + 3 / ratio**2) * arc - 3 / ratio) / 2
        q_prime = 3 * (1 + 1 / ratio**2) * (1 - arc / ratio) - 1

        # The components along u and β, each times w.
        flattening_term = omega2 * a * a * E * q_prime / q0 * (sin_beta**2 / 2 - 1 / 6)
        gamma_u = (self._gm + flattening_term) / v2 - omega2 * u * cos_beta**2
        gamma_beta = omega2 * (a * a * q / (q0 * v) - v) * sin_beta * cos_beta
        w2 = (u2 + (E * sin_beta) ** 2) / v2
        return MGAL_PER_SI * np.sqrt((gamma_u**2 + gamma_beta**2) / w2)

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
    sin_lam, cos_lam = np.sin(lam), np.cos(lam)
    sin_phi, cos_phi = np.sin(phi), np.cos(phi)
    return np.array(
        [
            [-sin_phi * cos_lam, -sin_phi * sin_lam, cos_phi],
            [-sin_lam, cos_lam, np.zeros_like(lam)],
            [cos_phi * cos_lam, cos_phi * sin_lam, sin_phi],
        ]
    )


def _q0(second_eccentricity: float) -> float:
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
