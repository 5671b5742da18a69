"""From `KERNEL`, `KERNEL_DEGREE` and `CAP` to a kernel."""

from __future__ import annotations

from ...core import Caution, Message, Modification, StokesKernel
from ...core.geoid import usual_kernel, warning_about_kernel
from ..common.framework.run import Run

_KERNELS = ("WONG_GORE", "STOKES", "MEISSL", "FEATHERSTONE_EVANS_OLLIVER")  # by position in KERNEL


def chosen_kernel(run: Run, side: float, spacing: float, model_degree: int) -> StokesKernel:
    """What was left out is chosen for data of that shorter `side` and `spacing`, in metres."""
    modification = Modification[_KERNELS[run.choice("KERNEL")]]
    degree, cap = run.integer("KERNEL_DEGREE"), run.number("CAP")
    kernel = usual_kernel(modification, side, spacing, model_degree, degree, cap)
    if cap is None or (degree is None and modification.has_degree):
        run.say(
            Message(
                "The kernel is chosen for data {side:,.0f} km across and {spacing:.3g} km apart, "
                "and a model of degree {degree}.",
                side=side / 1000,
                spacing=spacing / 1000,
                degree=model_degree,
            )
        )
    if degree is not None and not modification.has_degree:
        run.say(Caution("This kernel has no degree, so KERNEL_DEGREE is not used."))
    run.record(KERNEL=str(kernel))
    run.say(warning_about_kernel(kernel, side, model_degree))
    return kernel
