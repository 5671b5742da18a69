import numpy as np
import pytest

from geoprumo.core import InputError, builtin_model, read_model
from geoprumo.core.global_field import builtin, packed
from support.data import assert_close, egm_folder


@pytest.mark.parametrize(("name", "steps"), [("EGM96", (1e-15, 1e-8)), ("EGM2008", (5e-15, 3e-8))])
@pytest.mark.slow
def test_the_builtin_models_are_ngas_within_half_a_step(name, steps):
    ours = builtin_model(name)
    whole = read_model(egm_folder() / f"{name.lower()}.egm")
    for key in ("gm", "radius", "height_offset", "tide_system", "reference", "degree"):
        assert getattr(ours, key) == getattr(whole, key)
    for part, step in zip(("potential", "correction"), steps):
        for kind in ("cosine", "sine"):
            found, expected = (getattr(getattr(model, part), kind) for model in (ours, whole))
            assert_close(found, expected, 0.5001 * step)
            assert np.array_equal(found[:121], expected[:121])
            assert np.array_equal(found[:, 0], expected[:, 0])


def test_packing_again_changes_nothing():
    model = builtin_model("EGM96")
    again = packed.unpack(packed.pack(model, 1e-15, 1e-8))
    assert np.array_equal(again.potential.sine, model.potential.sine)
    assert np.array_equal(again.correction.cosine, model.correction.cosine)


@pytest.mark.parametrize("length", [0, 40, 400_000])
def test_a_damaged_install_is_named(length, tmp_path, monkeypatch):
    (tmp_path / "egm96.gpm").write_bytes((builtin.FOLDER / "egm96.gpm").read_bytes()[:length])
    monkeypatch.setattr(builtin, "FOLDER", tmp_path)
    with pytest.raises(InputError, match="Reinstall"):
        builtin_model("EGM96")
